import type { X509Certificate } from 'node:crypto';
import { PlainError, readCertificates } from '@roamwall/host';

/** A handshake names every CA to the caller, in a field of 65,535 bytes that other extensions share (RFC 8446 §4.3.2). */
const MAX_NAME_BYTES = 65_000;
const NAME_LENGTH_BYTES = 2;
const VERSION_TAG = 0xa0;
/** The serial number, the signature's algorithm, the issuer and the validity (RFC 5280 §4.1). */
const FIELDS_BEFORE_SUBJECT = 4;

/** Throws a `PlainError` for a file with which no caller could connect. */
export async function readAuthorities(file: string): Promise<readonly X509Certificate[]> {
  const authorities = await readCertificates(file, '--tls-ca');
  const bytes = authorities.reduce((sum, { raw }) => sum + NAME_LENGTH_BYTES + subjectLength(raw), 0);
  if (bytes <= MAX_NAME_BYTES) return authorities;
  throw new PlainError(
    `The ${authorities.length} CAs in ${file} have names of ${bytes} bytes together, and a TLS handshake holds ${MAX_NAME_BYTES}.`,
  );
}

/** Node gives a subject only as text. OpenSSL has parsed this DER already. */
function subjectLength(der: Buffer): number {
  const element = (at: number) => {
    const first = der[at + 1]!;
    const lengthBytes = first < 0x80 ? 0 : first - 0x80;
    const content = at + 2 + lengthBytes;
    return { content, end: content + (lengthBytes ? der.readUIntBE(at + 2, lengthBytes) : first) };
  };
  let at = element(element(0).content).content;
  if (der[at] === VERSION_TAG) at = element(at).end;
  for (let field = 0; field < FIELDS_BEFORE_SUBJECT; field++) at = element(at).end;
  return element(at).end - at;
}
