import { inTurn } from '../../server/database/locks';
import type { Database } from '../../server/database/open';
import type { EngineToken } from '../../server/generated/client';
import { isWithin } from '../../server/is-within';
import { fieldRefusal, Refusal } from '../../server/refusal';
import { digestOf, isOneOf, newSecret } from '../access/secret';
import type { AuditService } from '../audit/service';
import type { SnapshotStreams } from './snapshot-streams';

/** Dozens of engines may share a token, and each reports every second. */
const USE_RESOLUTION_MS = 10_000;

export class EngineTokenService {
  constructor(
    private readonly database: Database,
    private readonly streams: SnapshotStreams,
    private readonly audit: AuditService,
    /** From the console's environment. They are not stored, and cannot be revoked. */
    private readonly given: string[],
  ) {}

  /** Resolves to the stored token, or to null for a given one. */
  async admit(secret: string | undefined): Promise<EngineToken | null> {
    if (secret && isOneOf(secret, this.given)) return null;
    const token = secret && (await this.database.engineToken.findUnique({ where: { digest: digestOf(secret) } }));
    if (token && !token.revokedAt) return token;
    const why = token ? `The token "${token.name}" was revoked` : 'The token is unknown';
    throw new Refusal('UNAUTHORIZED', `${why}; create one under Engine tokens, and restart the engine with it.`);
  }

  async noteUse(token: EngineToken, engine: string, now: Date): Promise<void> {
    if (token.lastUsedAt && isWithin(USE_RESOLUTION_MS, token.lastUsedAt, now)) return;
    await this.database.engineToken.update({ where: { id: token.id }, data: { lastUsedAt: now, lastUsedBy: engine } });
  }

  async list() {
    const tokens = await this.database.engineToken.findMany({
      orderBy: [{ revokedAt: { sort: 'desc', nulls: 'first' } }, { id: 'desc' }],
    });
    return tokens.map((token) => this.describe(token));
  }

  create(actor: string, name: string) {
    const secret = newSecret('rwe');
    return inTurn(this.database, 'fleet', async (transaction) => {
      if (await transaction.engineToken.count({ where: { name, revokedAt: null } }))
        throw fieldRefusal('CONFLICT', 'name', `There is already a token named "${name}". Choose another name.`);
      const token = await transaction.engineToken.create({
        data: { name, digest: digestOf(secret), createdBy: actor },
      });
      const summary = `Created the engine token ${name}`;
      await this.audit.record(transaction, { actor, action: 'token.create', summary, after: { id: token.id, name } });
      return { ...this.describe(token), token: secret };
    });
  }

  async revoke(actor: string, id: number, now: Date) {
    const revoked = await inTurn(this.database, 'fleet', async (transaction) => {
      const token = await transaction.engineToken.findUnique({ where: { id } });
      if (!token) throw new Refusal('NOT_FOUND', `There is no engine token with the id ${id}.`);
      if (token.revokedAt) return token;
      await this.audit.record(transaction, {
        actor,
        action: 'token.revoke',
        summary: `Revoked the engine token ${token.name}`,
        before: { id, name: token.name, revoked: false },
        after: { id, name: token.name, revoked: true },
      });
      return transaction.engineToken.update({ where: { id }, data: { revokedAt: now, revokedBy: actor } });
    });
    await this.streams.publish();
    return this.describe(revoked);
  }

  private describe({ id, name, createdAt, createdBy, lastUsedAt, lastUsedBy, revokedAt, revokedBy }: EngineToken) {
    return {
      id,
      name,
      createdAt: createdAt.toISOString(),
      createdBy,
      lastUsedAt: lastUsedAt?.toISOString() ?? null,
      lastUsedBy,
      revokedAt: revokedAt?.toISOString() ?? null,
      revokedBy,
      engines: this.streams.enginesUsing(id),
    };
  }
}
