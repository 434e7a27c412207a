import type { Database } from '../../server/database/open';
import type { ApiKey, User } from '../../server/generated/client';
import { isWithin } from '../../server/is-within';
import { fieldRefusal, Refusal } from '../../server/refusal';
import type { AuditService } from '../audit/service';
import { covers, type Caller, type Role } from './roles';
import { digestOf, newSecret } from './secret';

type OwnedKey = ApiKey & { owner: User };

/** A busy script should not cost a write for each request. */
const LAST_USE_PRECISION_MS = 60_000;

/** A key can never do more than its owner, who has seen it, may do now. */
const roleOf = ({ role, owner }: OwnedKey): Role => (covers(owner.role, role) ? role : owner.role);

function stateOf({ expiresAt, owner }: OwnedKey, now: Date) {
  if (expiresAt <= now) return 'expired' as const;
  return owner.enabled ? ('active' as const) : ('suspended' as const);
}

const termsOf = ({ role, owner, expiresAt }: OwnedKey) => ({
  role,
  owner: owner.username,
  expiresAt: expiresAt.toISOString(),
});

const describe = (key: OwnedKey, now: Date) => ({
  name: key.name,
  ...termsOf(key),
  effectiveRole: roleOf(key),
  state: stateOf(key, now),
  createdAt: key.createdAt.toISOString(),
  lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
});

export class ApiKeyService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
  ) {}

  async list(now: Date) {
    const keys = await this.database.apiKey.findMany({ include: { owner: true }, orderBy: { name: 'asc' } });
    return keys.map((key) => describe(key, now));
  }

  async create({ actor, person }: Caller, terms: { name: string; role: Role; expiresAt: Date }, now: Date) {
    if (terms.expiresAt <= now) throw fieldRefusal('BAD_REQUEST', 'expiresAt', 'The expiry must lie in the future.');
    const secret = newSecret('rwk');
    return this.database.$transaction(async (transaction) => {
      const owner = await transaction.user.findUniqueOrThrow({ where: { username: person } });
      const data = { ...terms, digest: digestOf(secret), ownerId: owner.id };
      const [created] = await transaction.apiKey.createManyAndReturn({ data, skipDuplicates: true });
      if (!created) throw fieldRefusal('CONFLICT', 'name', `There is already an API key "${terms.name}".`);
      const key = { ...created, owner };
      const summary = `Created the API key ${key.name}`;
      await this.audit.record(transaction, { actor, action: 'api-key.create', summary, after: termsOf(key) });
      return { ...describe(key, now), key: secret };
    });
  }

  revoke(actor: string, name: string): Promise<void> {
    return this.database.$transaction(async (transaction) => {
      const key = await transaction.apiKey.findUnique({ where: { name }, include: { owner: true } });
      const { count } = await transaction.apiKey.deleteMany({ where: { name } });
      if (!key || count === 0) throw new Refusal('NOT_FOUND', `There is no API key "${name}".`);
      const summary = `Revoked the API key ${name}`;
      await this.audit.record(transaction, { actor, action: 'api-key.revoke', summary, before: termsOf(key) });
    });
  }

  /** Nobody for an unknown key. One who holds a real key is told why it no longer works. */
  async callerOf(secret: string, now: Date): Promise<Caller | undefined> {
    const where = { digest: digestOf(secret) };
    const key = await this.database.apiKey.findUnique({ where, include: { owner: true } });
    if (!key) return undefined;
    const { name, owner, expiresAt, lastUsedAt } = key;
    const state = stateOf(key, now);
    if (state !== 'active') {
      const cause = state === 'expired' ? `it expired at ${expiresAt.toISOString()}` : `${owner.username} is disabled`;
      throw new Refusal('UNAUTHORIZED', `The API key "${name}" does not work because ${cause}.`);
    }
    if (!lastUsedAt || !isWithin(LAST_USE_PRECISION_MS, lastUsedAt, now)) {
      await this.database.apiKey.updateMany({ where, data: { lastUsedAt: now } });
    }
    return { actor: `API key ${name}`, role: roleOf(key), person: owner.username };
  }
}
