import { all } from 'mcc-mnc-list';
import { ALSO_USED_IN, DRAWN_AS, OFF_LAND, ONE_COUNTRY, RELISTED, WORLDWIDE_MCCS } from './corrections';

const LISTED = all().filter(({ mcc }) => /^\d{3}$/.test(mcc) && !WORLDWIDE_MCCS.includes(mcc));

export interface Place {
  readonly mccs: readonly string[];
  /** The one with the most networks is first. */
  readonly territories: readonly string[];
}

function territoriesOf(mccs: readonly string[]): string[] {
  const listed = LISTED.filter(({ mcc }) => mccs.includes(mcc))
    .flatMap(({ mcc, mnc, countryCode }) => RELISTED[mcc + mnc] ?? countryCode?.split('/') ?? [])
    .map((code) => DRAWN_AS[code] ?? code);
  const networksIn = (code: string) => listed.filter((other) => other === code).length;
  const codes = new Set([...listed, ...mccs.flatMap((mcc) => ALSO_USED_IN[mcc] ?? [])]);
  return [...codes].sort((a, b) => networksIn(b) - networksIn(a));
}

/** Each country's MCCs, with every territory where one of them is used. */
export function listPlaces(): Place[] {
  const mccs = [...new Set([...LISTED.map(({ mcc }) => mcc), ...Object.keys(ALSO_USED_IN)])].sort();
  const groups = new Set(mccs.map((mcc) => ONE_COUNTRY.find((group) => group.includes(mcc)) ?? [mcc]));
  return [...groups].map((group) => ({ mccs: group, territories: territoriesOf(group) }));
}

/** As MCC and MNC, with the operator's name. */
export const listNetworksOffLand = (): Record<string, string> =>
  Object.fromEntries(
    LISTED.filter(({ mnc }) => /^\d{2,3}$/.test(mnc))
      .filter(({ brand, operator, bands, notes }) => OFF_LAND.test([brand, operator, bands, notes].join(' ')))
      .map(({ mcc, mnc, brand, operator }) => [mcc + mnc, brand || operator]),
  );
