import type { ReportedCertificate, TlsHealth } from '@roamwall/link';
import type { Seen } from './observation';
import { MINUTE, timeText } from './timing';

const DAY = 24 * 60 * MINUTE;

const HOLDERS: Record<ReportedCertificate['holder'], { subject: string; what: string }> = {
  engine: { subject: 'own', what: 'own certificate' },
  authority: { subject: 'CA', what: 'certificate of the CA' },
  peer: { subject: 'peer', what: 'certificate of the peer' },
};

/** The engine says which certificates are near enough to their end. How near decides the severity. */
export function observeCertificates(engine: string, tls: TlsHealth | null, now: number): Seen[] {
  if (!tls) return [];
  const seen = tls.expiring.map(({ holder, name, expiresAt }): Seen => {
    const time = Date.parse(expiresAt);
    const left = time - now;
    const { subject, what } = HOLDERS[holder];
    return {
      name: 'CertificateExpiring',
      subject: `${subject} ${name}`,
      severity: left <= DAY ? 'critical' : left <= 7 * DAY ? 'major' : 'minor',
      text: `On ${engine}, ${holder === 'engine' ? 'its' : 'the'} ${what} ${name} ${left > 0 ? 'expires' : 'expired'} at ${timeText(time)}.`,
    };
  });
  if (tls.refused === null) return seen;
  return [...seen, { name: 'CertificateRefused', text: `${engine} keeps its last good TLS files. ${tls.refused}` }];
}
