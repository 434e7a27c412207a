// An entry of its own, because the list of networks is close to a megabyte.
import { APPLICATIONS, findApplication, RESULT_CODES } from '@roamwall/diameter/dictionary';
import { BUILT_IN, type Dictionary } from '../dictionary/dictionary';
import { VENDOR_NAMES } from '../dictionary/vendors';
import type { Field } from '../fields/field';
import { isMcc, vplmnIdOf } from '../plmn-codes';
import type { AnyRow } from '../tables';
import { applicationMeaning, avpOf, avpPaths, commandMeaning, resultCodeMeaning } from './diameter';
import { COUNTRIES, countryMeaning, networkMeaning, NETWORKS, vplmnMeaning } from './networks';

export { applicationMeaning, commandMeaning, countryMeaning, networkMeaning, resultCodeMeaning, vplmnMeaning };

export interface Meaning {
  readonly value: string | number;
  readonly meaning: string;
}

type Described = Pick<Field, 'kind' | 'unit' | 'min' | 'maxDepth'>;
type Pair = readonly [value: string | number, meaning: string];

const SECONDS_IN: Readonly<Record<string, number>> = { seconds: 1, minutes: 60 };

function duration(seconds: number): string {
  const parts = {
    d: Math.floor(seconds / 86_400),
    h: Math.floor(seconds / 3600) % 24,
    min: Math.floor(seconds / 60) % 60,
    s: seconds % 60,
  };
  return Object.entries(parts)
    .flatMap(([unit, count]) => (count > 0 ? [`${count} ${unit}`] : []))
    .join(' ');
}

function timeLeft(milliseconds: number): string | undefined {
  if (Number.isNaN(milliseconds)) return undefined;
  const minutes = Math.ceil(milliseconds / 60_000);
  return minutes > 0
    ? `in ${duration(minutes * 60)
        .split(' ', 4)
        .join(' ')}`
    : 'expired';
}

/** What a cell's value, or one item of its list, stands for. Other cells of the row may decide that. */
export function meaningOf(
  { kind, unit = '' }: Described,
  value: unknown,
  row: AnyRow = {},
  dictionary = BUILT_IN,
): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const text = String(value).trim();
  const number = /^-?\d+$/.test(text) ? Number(text) : NaN;
  switch (kind) {
    case 'application':
      return applicationMeaning(number);
    case 'command':
    case 'commandList':
      return commandMeaning(Number(row.Application_ID), number, row.Message_Type);
    case 'resultCode':
      return resultCodeMeaning(number, Number(row.Vendor_ID ?? 0));
    case 'vendor':
      return VENDOR_NAMES.get(number);
    case 'plmn':
      return networkMeaning(text);
    case 'imsiPrefix':
      return NETWORKS.get(text.slice(0, 6)) ?? networkMeaning(text.slice(0, 5));
    case 'time':
      return timeLeft(Date.parse(text) - Date.now());
    case 'nodeId':
      return isMcc(text) ? countryMeaning(text) : vplmnMeaning(text);
    case 'realm':
    case 'realmList':
      return realmMeaning(text);
    case 'avpPath':
    case 'avpList':
      return avpOf(text, dictionary)?.type;
    case 'avpValue': {
      const avp = avpOf(row.AVP_Name, dictionary);
      return avp?.name === 'Visited-PLMN-Id' ? vplmnMeaning(text.replace(/^0x/i, '')) : avp?.values?.[number];
    }
    default: {
      const seconds = number * (SECONDS_IN[unit] ?? NaN);
      return seconds > 0 ? duration(seconds) : undefined;
    }
  }
}

/** A realm pads a two-digit MNC with a zero. */
function realmMeaning(realm: string): string | undefined {
  const [, mnc = '', mcc = ''] = /(?:^|\.)mnc(\d{3})\.mcc(\d{3})\.3gppnetwork\.org$/i.exec(realm) ?? [];
  return NETWORKS.get(mcc + mnc.replace(/^0/, '')) ?? networkMeaning(mcc + mnc);
}

const byCode = (meanings: ReadonlyMap<string, string>): Pair[] => [...meanings].sort(([a], [b]) => (a < b ? -1 : 1));

/** What a field's choices depend on in the rest of its version. */
interface Surroundings {
  /** The policy's MCC_Or_VPLMNID. */
  readonly places?: string;
  readonly dictionary?: Dictionary;
}

function choices(
  { kind, min = 0, maxDepth }: Described,
  query: string,
  row: AnyRow,
  { places, dictionary = BUILT_IN }: Surroundings,
): readonly Pair[] {
  switch (kind) {
    case 'application':
      return APPLICATIONS.map(({ id, name }) => [id, name]);
    case 'command':
    case 'commandList':
      return (findApplication(Number(row.Application_ID))?.commands ?? []).map(({ code, request, answer, name }) => [
        code,
        `${request}/${answer} ${name}`,
      ]);
    case 'resultCode':
      return RESULT_CODES.filter(({ vendor }) => vendor === Number(row.Vendor_ID ?? 0)).map(({ code, name }) => [
        code,
        name,
      ]);
    case 'vendor':
      return [...VENDOR_NAMES].filter(([code]) => code >= min);
    case 'plmn':
      return byCode(NETWORKS);
    case 'nodeId':
      if (places !== 'VPLMNID_Based') return byCode(COUNTRIES);
      return byCode(NETWORKS)
        .map(([code]) => vplmnIdOf(String(code)))
        .map((id) => [id, vplmnMeaning(id) ?? '']);
    case 'avpPath':
      return avpPaths(row, query, dictionary, maxDepth);
    case 'avpList':
      return dictionary.all.map(({ name, type }) => [name, type]);
    case 'avpValue':
      return Object.entries(avpOf(row.AVP_Name, dictionary)?.values ?? {});
    default:
      return [];
  }
}

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The known values of a field whose code or meaning holds every word of `query`, those that start with it first. */
export function searchMeanings(
  field: Described,
  query: string,
  row: AnyRow = {},
  surroundings: Surroundings = {},
): Meaning[] {
  const wanted = folded(query).trim();
  const words = wanted.split(/\s+/);
  const rank = (texts: string[]) =>
    texts.includes(wanted) ? 0 : texts.some((text) => text.startsWith(wanted)) ? 1 : 2;
  return choices(field, query, row, surroundings)
    .map(([value, meaning]) => ({ value, meaning, texts: [folded(String(value)), folded(meaning)] }))
    .filter(({ texts }) => words.every((word) => texts.some((text) => text.includes(word))))
    .sort((a, b) => rank(a.texts) - rank(b.texts))
    .map(({ value, meaning }) => ({ value, meaning }));
}
