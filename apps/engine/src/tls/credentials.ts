import type { X509Certificate } from 'node:crypto';
import { Tls } from '@roamwall/diameter';
import { messageOf, PlainError, readCertificate, type CertificateFiles } from '@roamwall/host';
import { readAuthorities } from './authorities';

export interface TlsFiles extends CertificateFiles {
  ca: string;
}

type Own = Awaited<ReturnType<typeof readCertificate>>;

/** What the three files held when each was last good. */
export class Credentials {
  readonly tls: Tls;

  private constructor(
    readonly own: Own,
    readonly authorities: readonly X509Certificate[],
  ) {
    this.tls = new Tls({ ...own.pair, ca: authorities.map(String) });
  }

  /** Throws a `PlainError` that names the file at fault. */
  static async read(files: TlsFiles): Promise<Credentials> {
    return new Credentials(await readCertificate(files, 'tls'), await readAuthorities(files.ca));
  }

  /** The pair and the CAs are taken each by itself, so that a bad pair cannot keep a withdrawn CA in force. */
  async renewed(files: TlsFiles): Promise<{ credentials: Credentials; failure?: string }> {
    const failures: string[] = [];
    const keeping =
      <Part>(part: Part) =>
      (error: unknown) => (failures.push(messageOf(error)), part);
    const own = await this.readOwn(files).catch(keeping(this.own));
    const authorities = await readAuthorities(files.ca).catch(keeping(this.authorities));
    const isSame = own.pair.cert === this.own.pair.cert && authorities.join() === this.authorities.join();
    return { credentials: isSame ? this : new Credentials(own, authorities), failure: failures.join(' ') || undefined };
  }

  private async readOwn(files: TlsFiles): Promise<Own> {
    const own = await readCertificate(files, 'tls');
    const lapse = lapseOf(own.chain[0]);
    if (lapse !== undefined && lapseOf(this.own.chain[0]) === undefined) {
      throw new PlainError(`The certificate in ${files.cert} ${lapse}.`);
    }
    return own;
  }
}

/** Why peers would refuse it today, if they would. */
function lapseOf({ validFrom, validTo }: X509Certificate): string | undefined {
  const [from, to] = [new Date(validFrom), new Date(validTo)];
  if (Date.now() < from.getTime()) return `is not valid before ${from.toISOString()}`;
  return Date.now() > to.getTime() ? `expired at ${to.toISOString()}` : undefined;
}
