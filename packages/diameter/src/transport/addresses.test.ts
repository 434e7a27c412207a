import { expect, it } from 'vitest';
import { isListed } from './address-list';
import { formatEndpoint, parseEndpoint } from './endpoint';

it.each([
  'tcp://127.0.0.1:3868',
  'tcp://[2001:db8::1]:3868',
  'tcp://dea.example.net:0',
  'tls://dea.example.net:5658',
  'sctp://192.0.2.1:3868',
  'sctp://192.0.2.1,[2001:db8::1],dea.example.net:3868',
])('reads and writes %s', (url) => {
  expect(formatEndpoint(parseEndpoint(url))).toBe(url);
});

it.each([
  ['127.0.0.1:3868', /tcp:\/\/HOST:PORT/],
  ['tcp://::1:3868', /in brackets/],
  ['tcp://[nonsense]:1', /not an IPv6 address/],
  ['tcp://127.1:1', /not an IPv4 address/],
  ['tcp://host:65536', /at most 65535/],
  ['tcp://host', /HOST:PORT/],
  ['udp://host:1', /tls:\/\/HOST:PORT or sctp:/],
  ['tls://a,b:1', /Only an sctp:\/\/ URL/],
  ['sctp://a:1,b:1', /share one port/],
  ['sctp://a,,b:1', /HOST:PORT/],
  ['sctp://127.1,b:1', /not an IPv4 address/],
  ['sctp://a,a:1', /a is named twice/],
])('refuses %s', (url, cause) => {
  expect(() => parseEndpoint(url)).toThrow(cause);
});

it.each([
  ['192.0.2.1', '192.0.2.1', true],
  ['192.0.2.10', '192.0.2.1', false],
  ['192.0.2.127', '192.0.2.0/25', true],
  ['192.0.2.128', '192.0.2.0/25', false],
  ['::ffff:192.0.2.1', '192.0.2.0/24', true],
  ['192.0.2.1', '::ffff:192.0.2.0/120', true],
  ['2001:db8::1', '2001:DB8:0::1', true],
  ['2001:db8::1', '2001:db8::/32', true],
  ['192.0.2.1', '::/0', false],
  ['::1', '0.0.0.0/0', false],
  ['', '0.0.0.0/0', false],
])('the source %s against %s is %s', (source, entry, expected) => {
  expect(isListed(source, [entry])).toBe(expected);
});
