import type { PeerCertificate } from 'node:tls';
import type { CertificateFacts } from './channel';

type Naming = Pick<PeerCertificate, 'subject' | 'subjectaltname' | 'valid_to'>;

const MOST_QUOTED = 3;

/** The DNS names among its alternative names, or its Common Name if it has none (RFC 6125 §6.4.4). */
export function factsOf({ subject, subjectaltname = '', valid_to }: Naming): CertificateFacts {
  // Node escapes each comma inside a name, so one name cannot pass for two.
  const alternatives = subjectaltname.split(', ').flatMap((entry) => (entry.startsWith('DNS:') ? entry.slice(4) : []));
  const given = alternatives.length > 0 ? alternatives : [subject?.CN ?? []].flat();
  return {
    // Before the case is lowered, which turns some letters from outside ASCII into ones inside.
    names: given.filter((name) => /^[\w.*-]{1,255}$/.test(name)).map((name) => name.toLowerCase()),
    expiresAt: Date.parse(valid_to),
  };
}

/** Why a certificate does not name a host, if it does not. A wildcard would let one node of a realm be any other. */
export function misnaming({ names }: CertificateFacts, fqdn: string): string | undefined {
  if (names.includes(fqdn)) return undefined;
  const more = names.length > MOST_QUOTED ? ` and ${names.length - MOST_QUOTED} more` : '';
  const hint = names.some((name) => name.includes('*')) ? '; a wildcard does not count' : '';
  return `certificate names ${names.slice(0, MOST_QUOTED).join(', ') || 'no host'}${more} instead of ${fqdn}${hint}`;
}
