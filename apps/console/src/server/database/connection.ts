import { codeOf, messageOf, PlainError } from '@roamwall/host';
import pg from 'pg';

export const CONNECT_TIMEOUT_MS = 10_000;

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing listens there',
  ENOENT: 'nothing listens there',
  ENOTFOUND: 'that host name is unknown',
  EAI_AGAIN: 'that host name could not be looked up',
  ETIMEDOUT: 'it does not answer',
  EHOSTUNREACH: 'that host is unreachable',
  ENETUNREACH: 'that network is unreachable',
  '28P01': 'it refused the user name or password',
  '3D000': 'it has no database of that name',
};

export const settingsFor = (url: string): pg.ClientConfig => ({
  connectionString: url,
  connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  keepAlive: true,
  keepAliveInitialDelayMillis: CONNECT_TIMEOUT_MS,
});

/** Lends one connection, and the name of the schema that holds the tables. Any failure becomes one sentence. */
export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client, schema: string) => Promise<Result>,
): Promise<Result> {
  const client = clientFor(settingsFor(url));
  client.on('error', () => {});
  try {
    await client.connect();
    const { rows } = await client.query<{ schema: string; encoding: string }>(
      "SELECT current_schema() AS schema, current_setting('server_encoding') AS encoding",
    );
    const { schema = 'public', encoding } = rows[0] ?? {};
    if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') throw new Error(`its encoding is ${encoding}, not UTF8`);
    return await work(client, schema);
  } catch (error) {
    if (PlainError.is(error)) throw error;
    const cause = CAUSES[codeOf(error) ?? ''] ?? `of this: ${messageOf(error)}`;
    throw new PlainError(
      `Cannot use PostgreSQL at ${client.host}:${client.port} because ${cause}; check DATABASE_URL.`,
    );
  } finally {
    await client.end();
  }
}

function clientFor(settings: pg.ClientConfig): pg.Client {
  const url = settings.connectionString ?? '';
  // A raw / ? or # in the password would push part of it into the host or the path, which errors do show.
  const isWellFormed = /^postgres(ql)?:\/\/[^/?#]*(\/[^@?#]*)?(\?([^@=]*=.*)?)?$/.test(url);
  try {
    if (isWellFormed) return new pg.Client(settings);
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof URIError)) {
      throw new PlainError(`Cannot use DATABASE_URL because of this: ${messageOf(error)}.`);
    }
  }
  throw new PlainError(
    'DATABASE_URL must look like postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with special characters percent-encoded.',
  );
}
