import { expect, it } from 'vitest';
import { formatRedisUrl, parseRedisUrl } from './address';

it.each([
  ['redis://db', { kind: 'standalone', tls: false, servers: [{ host: 'db', port: 6379 }], database: 0 }],
  ['rediss://me:p%40ss:w@rd@[::1]:7000/3', { tls: true, username: 'me', password: 'p@ss:w@rd', database: 3 }],
  ['redis://:a/b@db/', { username: undefined, password: 'a/b', database: 0 }],
  ['redis+sentinel://a,b:5/main/2', { kind: 'sentinel', servers: [{ port: 26379 }, { port: 5 }], primary: 'main' }],
  ['REDISS+Cluster://a:1,b:2', { kind: 'cluster', tls: true }],
])('reads %s', (url, address) => expect(parseRedisUrl(url)).toMatchObject(address));

it.each([
  ['hush:6379', 'Write the URL as'],
  ['redis://:hush@a,b', 'Several servers need'],
  ['redis://:hush@a:0', 'A port is from'],
  ['redis://:hush', 'Write each server as'],
  ['redis://:hush@a/one', 'The database must be a number'],
  ['redis://a?password=hush', 'no options'],
  ['redis://:hush%@a', '%25'],
  ['redis+sentinel://:hush@a', '/NAME'],
  ['redis+cluster://:hush@a/1', 'only database 0'],
])('refuses %s without repeating it', (url, cause) => {
  expect(() => parseRedisUrl(url)).toThrow(cause);
  expect(() => parseRedisUrl(url)).not.toThrow('hush');
});

it('shows a URL without its user and password', () => {
  expect(formatRedisUrl(parseRedisUrl('rediss+sentinel://me:hush@[::1],b:5/main/2'))).toBe(
    'rediss+sentinel://[::1]:26379,b:5/main/2',
  );
});
