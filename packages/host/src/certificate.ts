import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { unwatchFile, watchFile } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { messageOf, PlainError } from './plain-error';
import { readFileUpTo } from './read-file';

export interface CertificateFiles {
  cert: string;
  key: string;
}

const MAX_FILE_BYTES = 1 << 20;
const RENEWAL_POLL_MS = 1_000;

const readPem = async (path: string) => Buffer.from(await readFileUpTo(path, MAX_FILE_BYTES)).toString();

/** OpenSSL would stop at a damaged one without a word, and a half-written file would pass for a shorter one. */
function certificatesIn(pem: string, path: string, flag: string): [X509Certificate, ...X509Certificate[]] {
  const [first, ...others] = pem
    .split(/^\uFEFF?(?=-----BEGIN )/m)
    .filter((block) => /^-----BEGIN (?![A-Z ]*(KEY|PARAMETERS)-----)/.test(block))
    .map((block, index) => {
      try {
        const certificate = new X509Certificate(block);
        if (Number.isNaN(Date.parse(certificate.validTo))) throw new Error('It has no readable end.');
        return certificate;
      } catch {
        throw new PlainError(`Certificate ${index + 1} in ${path} is damaged, cut short or not a certificate.`);
      }
    });
  if (!first) throw new PlainError(`${path} holds no certificate in PEM form, which ${flag} needs.`);
  return [first, ...others];
}

function keyIn(pem: string, path: string, flag: string): KeyObject {
  if (/ENCRYPTED/.test(pem)) throw new PlainError(`The key in ${path} has a passphrase; give ${flag} one without.`);
  try {
    return createPrivateKey(pem);
  } catch {
    throw new PlainError(`${path} holds no private key in PEM form, which ${flag} needs.`);
  }
}

export const readCertificates = async (path: string, flag: string) => certificatesIn(await readPem(path), path, flag);

/** Names the file at fault, which OpenSSL's own errors do not. `use` begins the names of the two flags. */
export async function readCertificate(files: CertificateFiles, use: 'https' | 'tls') {
  const pair = { cert: await readPem(files.cert), key: await readPem(files.key) };
  const chain = certificatesIn(pair.cert, files.cert, `--${use}-cert`);
  if (!chain[0].checkPrivateKey(keyIn(pair.key, files.key, `--${use}-key`))) {
    throw new PlainError(`The key in ${files.key} does not belong to the first certificate in ${files.cert}.`);
  }
  try {
    createSecureContext(pair);
  } catch (error) {
    throw new PlainError(`Cannot serve ${use.toUpperCase()} with ${files.cert} (${messageOf(error)}).`);
  }
  return { pair, chain, expiresAt: new Date(chain[0].validTo) };
}

/** Polls, so that it follows a file that is replaced or a link that is moved. Gives the function that stops it. */
export function watchFiles(paths: readonly string[], changed: () => void): () => void {
  for (const path of paths) watchFile(path, { interval: RENEWAL_POLL_MS, persistent: false }, changed);
  return () => paths.forEach((path) => unwatchFile(path, changed));
}
