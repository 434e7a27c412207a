import type { X509Certificate } from 'node:crypto';
import { factsOf, misnaming, type DiameterNode, type Tls } from '@roamwall/diameter';
import { messageOf, watchFiles, type Log } from '@roamwall/host';
import {
  MAX_CERTIFICATE_NAME,
  MAX_EXPIRING_CERTIFICATES,
  MAX_EXPLANATION_LENGTH,
  type ReportedCertificate,
  type TlsHealth,
} from '@roamwall/link';
import { Credentials, type TlsFiles } from './credentials';

export interface TlsOptions extends TlsFiles {
  /** How long before a certificate expires the alarm begins. */
  warnDays: number;
}

const DAY_MS = 86_400_000;
/** The files are read then too, for one that was refused as not yet valid, or changed with no trace in its status. */
const REVIEW_MS = 60_000;

/** Keeps the node's certificates in step with their files, and says which of those in use are about to expire. */
export class CertificateKeeper {
  /** Why the files are not what is in force. */
  private failure: string | undefined;
  private reloading = Promise.resolve();
  /** When each warning that still holds was last logged. */
  private warned = new Map<string, number>();
  private readonly unwatch: () => void;
  private readonly timer = setInterval(() => void this.reload(), REVIEW_MS).unref();

  private constructor(
    private readonly options: TlsOptions,
    private credentials: Credentials,
    private readonly node: DiameterNode,
    private readonly log: Log,
  ) {
    node.useTls(credentials.tls);
    this.unwatch = watchFiles([options.cert, options.key, options.ca], () => void this.reload());
  }

  /** Throws a `PlainError` that names the file at fault. */
  static async open(options: TlsOptions, node: DiameterNode, log: Log): Promise<CertificateKeeper> {
    return new CertificateKeeper(options, await Credentials.read(options), node, log);
  }

  get tls(): Tls {
    return this.credentials.tls;
  }

  /** Ours with its chain, the CAs and those of the open peers, the soonest to expire first. */
  get certificates(): ReportedCertificate[] {
    const { own, authorities } = this.credentials;
    const inFile = (holder: 'engine' | 'authority') => (certificate: X509Certificate) => ({
      holder,
      // Node gives an empty subject as undefined.
      name: (certificate.subject || certificate.subjectAltName || certificate.serialNumber).replaceAll('\n', ', '),
      time: Date.parse(certificate.validTo),
    });
    const all = [
      ...own.chain.map(inFile('engine')),
      ...authorities.map(inFile('authority')),
      ...this.node.peerCertificates.map(({ peer, expiresAt }) => ({
        holder: 'peer' as const,
        name: peer,
        time: expiresAt,
      })),
    ].sort((a, b) => a.time - b.time);

    // A CA that was issued anew has its name twice, and an alarm or a series can have it only once.
    const byName = new Map<string, ReportedCertificate>();
    for (const { holder, time, name: whole } of all) {
      const name = whole.slice(0, MAX_CERTIFICATE_NAME).replace(/[\uD800-\uDBFF]$/, '');
      const key = `${holder} ${name}`;
      if (!byName.has(key)) byName.set(key, { holder, name, expiresAt: new Date(time).toISOString() });
    }
    return [...byName.values()];
  }

  get health(): TlsHealth {
    const horizon = Date.now() + this.options.warnDays * DAY_MS;
    const expiring = this.certificates.filter(({ expiresAt }) => Date.parse(expiresAt) <= horizon);
    return {
      refused: this.failure?.slice(0, MAX_EXPLANATION_LENGTH) ?? null,
      expiring: expiring.slice(0, MAX_EXPIRING_CERTIFICATES),
    };
  }

  /** Never rejects: what is wrong is logged and reported, and the last good files stay in force. */
  reload(): Promise<void> {
    return (this.reloading = this.reloading.then(async () => {
      const { credentials, failure } = await this.credentials
        .renewed(this.options)
        .catch((error: unknown) => ({ credentials: this.credentials, failure: messageOf(error) }));
      if (credentials !== this.credentials) {
        this.credentials = credentials;
        this.node.useTls(credentials.tls);
        const { own, authorities } = credentials;
        this.log.info({ expiresAt: own.expiresAt, authorities: authorities.length }, 'Took up new TLS files');
      } else if (this.failure !== undefined && failure === undefined) {
        this.log.info('The TLS files are good again');
      }
      this.failure = failure;
      this.review();
    }));
  }

  /** Logs each thing that is wrong when it begins, and daily while it lasts. */
  review(): void {
    const now = Date.now();
    const before = this.warned;
    this.warned = new Map();
    const warn = (level: 'warn' | 'error', message: string, fields: object): void => {
      const key = JSON.stringify([message, fields]);
      const last = before.get(key) ?? -Infinity;
      const isDue = Math.abs(now - last) >= DAY_MS;
      this.warned.set(key, isDue ? now : last);
      if (isDue) this.log[level](fields, message);
    };

    const { refused, expiring } = this.health;
    if (refused !== null)
      warn('error', 'A TLS file was refused, and the last good one stays in force', { cause: refused });
    for (const { holder, name, expiresAt } of expiring) {
      // `name` is the logger's own field.
      const fields = { holder, certificate: name, expiresAt };
      if (Date.parse(expiresAt) <= now) warn('error', 'A certificate has expired', fields);
      else warn('warn', 'A certificate expires soon', fields);
    }
    const { identity } = this.node;
    const objection = identity && misnaming(factsOf(this.credentials.own.chain[0].toLegacyObject()), identity);
    if (objection)
      warn('warn', "The engine's certificate does not name its Origin-Host", { cause: `our ${objection}` });
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.unwatch();
    await this.reloading;
  }
}
