import type { Transaction } from '../../server/database/open';
import { Refusal, summarise } from '../../server/refusal';
import { readSites } from '../engines/engine-store';
import { checkContents, readContents, toConfigFile } from '../versions/contents';
import type { StoredVersion } from '../versions/version-store';

/** The version as a configuration file. One that breaks a rule cannot be studied. */
export async function compiledConfigOf(transaction: Transaction, { id, name }: StoredVersion) {
  const contents = await readContents(transaction, id);
  const { valid, findings } = checkContents(contents, await readSites(transaction));
  if (valid) return toConfigFile(contents);
  throw new Refusal('UNPROCESSABLE_CONTENT', `"${name}" does not compile. It has ${summarise(findings)}`, findings);
}
