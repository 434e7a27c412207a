import data from './data/places.json' with { type: 'json' };

/** A country with all its MCCs and every territory where they are used, as an index; or one of the two below. */
export type Place = number;

/** A ship, an aircraft, a satellite or a test network, which can be anywhere. */
export const ANYWHERE: Place = -1;
/** An MCC with no known territory. */
export const UNKNOWN: Place = -2;

export const PLACE_COUNT = data.places.length;

const byMcc = new Int16Array(1000).fill(UNKNOWN);
data.places.forEach(({ mccs }, place) => mccs.forEach((mcc) => (byMcc[Number(mcc)] = place)));
for (const mcc of data.worldwideMccs) byMcc[Number(mcc)] = ANYWHERE;

/** A bit for each MCC and MNC. */
const offLand = new Uint8Array(1_000_000 / 8);
for (const code of Object.keys(data.networksOffLand)) {
  const network = Number(code.slice(0, 3)) * 1000 + Number(code.slice(3));
  offLand[network >> 3]! |= 1 << (network & 7);
}

export const isOnLand = (place: Place): boolean => place >= 0;

export const placeOfMcc = (mcc: number): Place => byMcc[mcc] ?? UNKNOWN;

/** `network` is the MCC times 1,000 plus the MNC: 234/15 is 234015. */
export const placeOfNetwork = (network: number): Place =>
  (offLand[network >> 3]! >> (network & 7)) & 1 ? ANYWHERE : placeOfMcc(Math.floor(network / 1000));

/** `23415` */
export const placeOfCode = (mccMnc: string): Place =>
  placeOfNetwork(Number(mccMnc.slice(0, 3)) * 1000 + Number(mccMnc.slice(3)));

/** By ISO 3166 code where they have one, the main one first. */
export const territoriesOf = (place: Place): readonly string[] => data.places[place]?.territories ?? [];
