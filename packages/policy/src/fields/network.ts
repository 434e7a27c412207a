import { parseEndpoint, URL_FORMS } from '@roamwall/diameter/endpoint';
import ipaddr from 'ipaddr.js';
import { quote } from '../wording';
import { text } from './basic';
import type { About, RequiredField } from './field';
import { LIST_RANGE, listLengthProblem, listSchema, textSchema, type Problem } from './schemas';

const MAX_NAME = 255;
const MAX_LABEL = 63;
const MAX_PEER_NAME = 64;

const labelsProblem =
  (what: string, pattern: RegExp, advice: string): Problem<string> =>
  (name) => {
    const label = name.split('.').find((part) => part.length > MAX_LABEL || !pattern.test(part));
    if (label === undefined) return undefined;
    const refusal = `${quote(name)} is not ${what}`;
    if (label === '') return `${refusal}. Remove the dot that is doubled or at an end.`;
    if (label.length > MAX_LABEL) return `${refusal}. Keep each part between dots to ${MAX_LABEL} characters.`;
    return `${refusal}${label === name ? '' : `, because of ${quote(label)}`}. ${advice}`;
  };

export const realmProblem = labelsProblem(
  'a realm',
  /^(?:[a-z\d_][a-z\d-]*)?[a-z\d]$/i,
  'Between dots, use letters, digits and inner dashes; an underscore may only come first.',
);

/** Looser than a realm, since equipment is often named like `mme_01`. */
export const hostProblem = labelsProblem(
  'a host name',
  /^\w(?:[\w-]*\w)?$/,
  'Between dots, use letters, digits, underscores and inner dashes.',
);

const hostPatternProblem = labelsProblem(
  'a host name or pattern',
  /^[\w*-]+$/,
  'Between dots, use letters, digits, underscores, dashes and *.',
);

export const realm = (about: About): RequiredField<string> => ({
  ...text(about, MAX_NAME, realmProblem),
  kind: 'realm',
  range: 'a realm',
});

export const realmList = (about: About): RequiredField<readonly string[]> => ({
  ...about,
  kind: 'realmList',
  presence: 'required',
  range: `a list of realms, ${LIST_RANGE}`,
  schema: listSchema(textSchema(MAX_NAME, realmProblem), listLengthProblem),
});

export const host = (about: About): RequiredField<string> => ({
  ...text(about, MAX_NAME, hostProblem),
  kind: 'host',
  range: 'a host name',
});

export const hostPattern = (about: About): RequiredField<string> => ({
  ...text(about, MAX_NAME, hostPatternProblem),
  kind: 'host',
  range: 'a host name, in which * stands for any characters',
});

/** ipaddr.js alone would take `10.1` and read `010.0.0.1` as octal. */
export function isIpAddress(address: string): boolean {
  if (!address.includes(':')) return ipaddr.IPv4.isValidFourPartDecimal(address);
  const tail = address.slice(address.lastIndexOf(':') + 1);
  return ipaddr.IPv6.isValid(address) && !address.includes('%') && (!tail.includes('.') || isIpAddress(tail));
}

function addressProblem(block: string): string | undefined {
  const [address = '', prefix = '0', ...rest] = block.split('/');
  if (!isIpAddress(address) || rest.length > 0) {
    return `${quote(block)} is not an IP address or CIDR block. Write it like 192.0.2.7, 192.0.2.0/24 or 2001:db8::/32.`;
  }
  const bits = address.includes(':') ? 128 : 32;
  if (/^\d{1,3}$/.test(prefix) && Number(prefix) <= bits) return undefined;
  return `${quote(block)} has a wrong prefix length. After the slash, write 0 to ${bits}.`;
}

export const addressList = (about: About): RequiredField<readonly string[]> => ({
  ...about,
  kind: 'addressList',
  presence: 'required',
  range: 'a list of IPv4 or IPv6 addresses and CIDR blocks',
  schema: listSchema(textSchema(MAX_NAME, addressProblem)),
});

function urlProblem(url: string): string | undefined {
  try {
    return parseEndpoint(url).port === 0 ? `${quote(url)} cannot be dialled. Write a port from 1 to 65535.` : undefined;
  } catch (error) {
    return `${quote(url)} cannot be dialled. ${(error as Error).message}`;
  }
}

export const dialUrl = (about: About): RequiredField<string> => ({
  ...text(about, 300, urlProblem),
  kind: 'url',
  range: `${URL_FORMS}; IPv6 in brackets`,
});

export const peerName = (about: About): RequiredField<string> =>
  text(about, MAX_PEER_NAME, (name) =>
    name.includes(';') ? `${quote(name)} has a semicolon, which separates names in a list. Remove it.` : undefined,
  );

export const peer = (about: About): RequiredField<string> => ({
  ...peerName(about),
  kind: 'peer',
  range: 'a name from Peer_Nodes',
});

export const peerList = (about: About): RequiredField<readonly string[]> => ({
  ...about,
  kind: 'peerList',
  presence: 'required',
  numbered: true,
  range: 'a list of one or more names from Peer_Nodes',
  schema: listSchema(peerName(about).schema, (names) =>
    names.length === 0 ? 'The list is empty. Name at least one foreign peer.' : undefined,
  ),
});

export const peerSet = (help: string): RequiredField<string> => ({
  ...text({ label: 'Peer set', help }, 64, (name) =>
    name !== '*' && /[*;]/.test(name)
      ? `${quote(name)} is not allowed. Write either one set's name or a lone *.`
      : undefined,
  ),
  kind: 'peerSet',
  wildcard: true,
  range: 'a name from Foreign_WL_Peers_Cfg_Sets, or *',
});
