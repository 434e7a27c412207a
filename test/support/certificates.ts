import { execFileSync } from 'node:child_process';
import { isIP } from 'node:net';
import { join } from 'node:path';

/** A certificate for `hosts`, told from others by its `name`. It is self-signed unless `signing` says otherwise. */
export function newCertificate(
  folder,
  name,
  signing = [],
  { hosts = ['localhost'], days = 1, commonName = name } = {},
) {
  const [cert, key] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)];
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -utf8 -days ${days}`.split(' ');
  const names = ['-subj', `/CN=${commonName}`];
  if (hosts.length > 0)
    names.push('-addext', `subjectAltName=${hosts.map((host) => `${isIP(host) ? 'IP' : 'DNS'}:${host}`).join()}`);
  execFileSync('openssl', [...request, ...names, ...signing, '-out', cert, '-keyout', key], { stdio: 'pipe' });
  return { cert, key };
}

/** A CA, below `parent` if there is one. What it issues has the `ca` too, as a node that trusts only its own would. */
export function newAuthority(folder, name, { days = 400, parent } = {}) {
  const { cert, key } = newCertificate(folder, name, parent?.signing, { hosts: [], days });
  const signing = ['-CA', cert, '-CAkey', key];
  let serial = 0;
  function issue(host, { extensions = [], ...options } = {}) {
    const leaf = [...signing, ...['basicConstraints=CA:FALSE', ...extensions].flatMap((one) => ['-addext', one])];
    const given = { hosts: [host], days: 100, commonName: host, ...options };
    return { ...newCertificate(folder, `${name}-${++serial}`, leaf, given), ca: cert };
  }
  /** It expires within the second. */
  function issueLapsed(host) {
    const files = { ...newCertificate(folder, `${name}-${++serial}`, [], { hosts: [host] }), ca: cert };
    execFileSync('openssl', ['x509', '-in', files.cert, ...signing, '-days', '0', '-out', files.cert], {
      stdio: 'pipe',
    });
    return files;
  }
  return { cert, signing, issue, issueLapsed };
}
