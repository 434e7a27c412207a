import ipaddr from 'ipaddr.js';

export const TRANSPORTS = ['tcp', 'tls', 'sctp'] as const;
export type Transport = (typeof TRANSPORTS)[number];

/** Where to listen or dial. */
export interface Endpoint {
  readonly transport: Transport;
  readonly host: string;
  /** The hosts after the first, of a multi-homed SCTP endpoint. */
  readonly moreHosts?: readonly string[];
  readonly port: number;
}

export const URL_FORMS = 'tcp://HOST:PORT, tls://HOST:PORT or sctp://HOST[,HOST]:PORT';

const HOST_PORT = /^(?:\[(?<ipv6>[^\]]+)\]|(?<name>[A-Za-z0-9_](?:[A-Za-z0-9._-]*[A-Za-z0-9])?)):(?<port>\d{1,5})$/;

/** Reads `HOST:PORT`, or throws an error that says what is wrong. */
export function parseHostPort(text: string): { host: string; port: number } {
  const { ipv6, name, port } = HOST_PORT.exec(text)?.groups ?? {};
  const host = ipv6 ?? name;
  if (host === undefined) throw new Error('Write the address as HOST:PORT, with an IPv6 address in brackets.');
  if (ipv6 !== undefined && !ipaddr.IPv6.isValid(ipv6)) throw new Error(`${ipv6} is not an IPv6 address.`);
  if (/^[\d.]+$/.test(host) && !ipaddr.IPv4.isValidFourPartDecimal(host)) {
    throw new Error(`${host} is not an IPv4 address.`);
  }
  if (Number(port) > 65535) throw new Error('A port is at most 65535.');
  return { host, port: Number(port) };
}

/** Reads a URL in one of `URL_FORMS`, or throws an error that says what is wrong. */
export function parseEndpoint(url: string): Endpoint {
  const [, scheme = '', address = ''] = /^([a-z]+):\/\/(.*)$/i.exec(url) ?? [];
  const transport = TRANSPORTS.find((name) => name === scheme.toLowerCase());
  if (!transport) throw new Error(`Write the URL as ${URL_FORMS}.`);
  if (!address.includes(',')) return { transport, ...parseHostPort(address) };
  if (transport !== 'sctp') throw new Error('Only an sctp:// URL can have several hosts.');

  const parts = address.split(',');
  const { host: last, port } = parseHostPort(parts.pop() ?? '');
  if (parts.some((part) => HOST_PORT.test(part))) throw new Error('The hosts share one port; write it after the last.');
  const hosts = [...parts.map((part) => parseHostPort(`${part}:${port}`).host), last];
  const twice = hosts.find((host, index) => hosts.indexOf(host) !== index);
  if (twice !== undefined) throw new Error(`${twice} is named twice.`);
  const [host = last, ...moreHosts] = hosts;
  return { transport, host, moreHosts, port };
}

export const hostsOf = ({ host, moreHosts = [] }: Endpoint): string[] => [host, ...moreHosts];

const formatHost = (host: string): string => (host.includes(':') ? `[${host}]` : host);

export const formatHostPort = ({ host, port }: { host: string; port: number }): string => `${formatHost(host)}:${port}`;

export const formatEndpoint = (endpoint: Endpoint): string =>
  `${endpoint.transport}://${hostsOf(endpoint).map(formatHost).join(',')}:${endpoint.port}`;
