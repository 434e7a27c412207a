// What the map and the MCC list lack or get wrong. Where there is doubt, an entry makes a distance shorter.

export type Box = readonly [west: number, south: number, east: number, north: number];

/** The map gives these no ISO 3166 code, or that of another. */
export const CODES_BY_NAME: Readonly<Record<string, string>> = {
  Kosovo: 'XK',
  Somaliland: 'SO',
  'N. Cyprus': 'CY-north',
  'Cyprus U.N. Buffer Zone': 'CY',
  Akrotiri: 'CY',
  Dhekelia: 'CY',
  'USNB Guantanamo Bay': 'CU-guantanamo',
  Baikonur: 'KZ-baikonur',
  'Siachen Glacier': 'siachen',
  'Spratly Is.': 'spratly',
  'Indian Ocean Ter.': 'CX',
  'Coral Sea Is.': 'AU',
};

/** Land that the map draws as part of a country, and whose networks are not simply that country's. */
export const PARTS: readonly { code: string; name: string; of: string; within: Box }[] = [
  { code: 'GF', name: 'French Guiana', of: 'FR', within: [-56, 1, -50, 7] },
  { code: 'MQ', name: 'Martinique', of: 'FR', within: [-62, 14, -60, 15.2] },
  { code: 'GP', name: 'Guadeloupe', of: 'FR', within: [-63, 15.5, -60, 17] },
  { code: 'RE', name: 'Réunion', of: 'FR', within: [54, -22, 57, -20] },
  { code: 'YT', name: 'Mayotte', of: 'FR', within: [44, -14, 46, -12] },
  { code: 'BQ', name: 'Caribbean Netherlands', of: 'NL', within: [-70, 11, -62, 19] },
  { code: 'TK', name: 'Tokelau', of: 'NZ', within: [-174, -11, -170, -8] },
  { code: 'CC', name: 'Cocos Islands', of: 'CX', within: [96, -13, 98, -11] },
  { code: 'CX', name: 'Christmas Island', of: 'CX', within: [105, -11, 106, -10] },
  { code: 'UA-crimea', name: 'Crimea', of: 'RU', within: [32, 44, 36.62, 46.4] },
];

/** Inhabited or garrisoned land that the map and the list of towns may leave out, or give to another. Longitude first. */
export const OUTPOSTS: Readonly<Record<string, Readonly<Record<string, readonly [number, number]>>>> = {
  AM: { Stepanakert: [46.75, 39.82] },
  CN: { 'Woody Island': [112.34, 16.83] },
  KR: { Baengnyeong: [124.67, 37.96], Dokdo: [131.87, 37.24] },
  TK: { Atafu: [-172.5, -8.55] },
  TW: { Nangan: [119.93, 26.15], Dongyin: [120.49, 26.37], Pratas: [116.72, 20.7] },
};

/** Entries of the MCC list whose territory is wrong, by MCC and MNC. Luhansk must not make Ukraine a neighbour of Japan. */
export const RELISTED: Readonly<Record<string, readonly string[]>> = { '25598': ['UA'] };

/** The list's codes that the map has no shape for. */
export const DRAWN_AS: Readonly<Record<string, string>> = { 'GE-AB': 'GE' };

/** Where an MCC is used, besides where the list has a network of it. */
export const ALSO_USED_IN: Readonly<Record<string, readonly string[]>> = {
  208: ['MC'],
  212: ['XK'],
  220: ['XK', 'ME'],
  222: ['SM', 'VA'],
  225: ['VA'],
  228: ['LI'],
  244: ['AX'],
  // Occupied parts of Ukraine and Georgia, for which the whole of each stands in.
  250: ['UA', 'UA-crimea', 'GE', 'KZ-baikonur'],
  255: ['UA-crimea'],
  274: ['FO'],
  280: ['CY-north'],
  286: ['CY-north'],
  293: ['XK'],
  310: ['UM', 'CU-guantanamo'],
  330: ['VI'],
  332: ['VI'],
  // Digicel's islands share 338/050.
  338: ['AG', 'AI', 'BB', 'DM', 'GD', 'HT', 'KN', 'VC', 'VG'],
  362: ['MF'],
  368: ['CU-guantanamo'],
  401: ['KZ-baikonur'],
  404: ['siachen'],
  410: ['siachen'],
  452: ['spratly'],
  460: ['spratly'],
  466: ['spratly'],
  502: ['spratly'],
  515: ['spratly'],
  534: ['MP'],
  535: ['GU'],
  // Digicel Nauru uses 542/02.
  542: ['NR'],
  604: ['EH'],
  995: ['IO'],
};

/** A country's networks can use any of its MCCs anywhere in it. The list lacks some of these. */
export const ONE_COUNTRY: readonly (readonly string[])[] = [
  ['234', '235'],
  ['310', '311', '312', '313', '314', '315', '316'],
  ['404', '405', '406'],
  ['424', '430', '431'],
  ['440', '441'],
  ['460', '461'],
];

/** Tests, private networks, and the codes that the ITU shares out among ships, aircraft and satellites. */
export const WORLDWIDE_MCCS: readonly string[] = ['001', '901', '902', '991', '999'];

/** How the list describes a network at sea, in the air or in orbit under a country's MCC. */
export const OFF_LAND =
  /\b(satellite|globalstar|iridium|thuraya|inmarsat|tampnet|offshore|ferries|ships|in-?flight)\b/i;
