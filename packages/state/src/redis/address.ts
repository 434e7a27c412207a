/** Where a Redis deployment is. */
export interface RedisAddress {
  readonly kind: 'standalone' | 'sentinel' | 'cluster';
  readonly tls: boolean;
  /** The server, the Sentinels, or some nodes of the Cluster. */
  readonly servers: readonly { readonly host: string; readonly port: number }[];
  /** The name that the Sentinels know the primary by. */
  readonly primary?: string;
  readonly database: number;
  readonly username?: string;
  readonly password?: string;
}

const FORMS =
  'redis://HOST:PORT, redis+sentinel://HOST:PORT,HOST:PORT/NAME or redis+cluster://HOST:PORT,HOST:PORT, with rediss for TLS';
const URL_PARTS =
  /^redis(?<tls>s)?(?:\+(?<kind>sentinel|cluster))?:\/\/(?:(?<user>.*)@)?(?<hosts>[^/]+)(?:\/(?<path>.*))?$/is;
const SERVER = /^(?:\[(?<ipv6>[\da-f:.]+)\]|(?<name>[\w.-]+))(?::(?<port>\d{1,5}))?$/i;
const DEFAULT_PORTS = { standalone: 6379, cluster: 6379, sentinel: 26_379 };

/** Throws an error that says what is wrong and repeats no part of the URL, which may hold a password. */
export function parseRedisUrl(url: string): RedisAddress {
  const parts = URL_PARTS.exec(url.trim())?.groups;
  if (!parts?.hosts) throw new Error(`Write the URL as ${FORMS}.`);
  if (/[?#]/.test(parts.hosts + (parts.path ?? ''))) throw new Error('The URL takes no options after ? or #.');
  const kind = (parts.kind?.toLowerCase() ?? 'standalone') as RedisAddress['kind'];
  const servers = parts.hosts.split(',').map((server) => parseServer(server, DEFAULT_PORTS[kind]));
  if (kind === 'standalone' && servers.length > 1) {
    throw new Error('Several servers need redis+sentinel:// or redis+cluster://.');
  }

  const path = (parts.path ?? '').split('/').filter(Boolean).map(decode);
  const primary = kind === 'sentinel' ? path.shift() : undefined;
  if (kind === 'sentinel' && !primary) throw new Error("End the URL with /NAME, the Sentinels' name for the primary.");
  const [database = '0', ...more] = path;
  if (!/^\d{1,4}$/.test(database) || more.length > 0) throw new Error('The database must be a number, such as /0.');
  if (kind === 'cluster' && Number(database) !== 0) throw new Error('A Cluster has only database 0.');

  const [username = '', ...password] = parts.user?.split(':') ?? [];
  return {
    kind,
    tls: parts.tls !== undefined,
    servers,
    primary,
    database: Number(database),
    username: decode(username) || undefined,
    password: decode(password.join(':')) || undefined,
  };
}

/** Without the user and the password, for logs and alarms. */
export function formatRedisUrl({ kind, tls, servers, primary, database }: RedisAddress): string {
  const hosts = servers.map(({ host, port }) => `${host.includes(':') ? `[${host}]` : host}:${port}`);
  const scheme = `${tls ? 'rediss' : 'redis'}${kind === 'standalone' ? '' : `+${kind}`}`;
  return [`${scheme}://${hosts.join(',')}`, primary, database].filter(Boolean).join('/');
}

function parseServer(text: string, defaultPort: number): RedisAddress['servers'][number] {
  const { ipv6, name, port = defaultPort } = SERVER.exec(text)?.groups ?? {};
  const host = ipv6 ?? name;
  if (host === undefined) throw new Error('Write each server as HOST:PORT, with an IPv6 address in brackets.');
  if (Number(port) < 1 || Number(port) > 65_535) throw new Error('A port is from 1 to 65535.');
  return { host, port: Number(port) };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new Error('Write a % in the URL as %25.');
  }
}
