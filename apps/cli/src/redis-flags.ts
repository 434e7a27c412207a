import type { RedisOptions } from '@roamwall/engine';
import { messageOf } from '@roamwall/host';
import { parseRedisUrl } from '@roamwall/state/redis-address';
import { Option, type Command } from 'commander';
import { variable } from './environment';
import { path } from './flags';

interface RedisFlags {
  redis?: string;
  redisCa?: string;
  redisCert?: string;
  redisKey?: string;
}

const GROUP = 'Shared state:';

export function addRedisFlags(command: Command): void {
  const file = (flag: string, description: string) => new Option(`${flag} <file>`, description).argParser(path);
  for (const option of [
    new Option(
      '--redis <url>',
      'share state with other engines: redis://HOST:PORT, redis+sentinel://HOST:PORT,…/NAME or redis+cluster://HOST:PORT,…, ' +
        'with rediss for TLS, and the password in ROAMWALL_REDIS_PASSWORD',
    ),
    file('--redis-ca', "the authorities that sign Redis's certificates, in PEM (default: Node's)"),
    file('--redis-cert', 'the certificate to show Redis, in PEM'),
    file('--redis-key', 'its private key, in PEM'),
  ]) {
    command.addOption(option.helpGroup(GROUP));
  }
}

/** Not in the flag's parser, whose error would repeat a URL that may hold a password. */
export function redisOf(command: Command): RedisOptions | undefined {
  const { redis, redisCa: ca, redisCert: cert, redisKey: key } = command.opts<RedisFlags>();
  const address = redis === undefined ? undefined : addressOf(redis, command);
  if (!address?.tls && (ca ?? cert ?? key) !== undefined) {
    command.error('error: --redis-ca, --redis-cert and --redis-key need a --redis URL that starts with rediss.');
  }
  if ((cert === undefined) !== (key === undefined)) command.error('error: give --redis-cert and --redis-key together.');
  if (!address) return undefined;
  return {
    address: { ...address, password: address.password ?? variable('ROAMWALL_REDIS_PASSWORD') },
    sentinelPassword: variable('ROAMWALL_REDIS_SENTINEL_PASSWORD'),
    tlsFiles: { ca, cert, key },
  };
}

function addressOf(url: string, command: Command): RedisOptions['address'] {
  try {
    return parseRedisUrl(url);
  } catch (error) {
    return command.error(`error: --redis is invalid. ${messageOf(error)}`);
  }
}
