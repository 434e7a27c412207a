import { times } from '../case';
import { EDGE_NUMBERS, mutateBytes, someOf } from './bytes';

const ODD_TEXTS = [
  ...['', ' ', '*', '-', '.', '..', ';', ',', '0', '-0', '-1', '00101', '1.5', '1,5', '1e400', '0x10', 'NaN', 'TRUE'],
  ...[
    '__proto__',
    'constructor',
    'toString',
    'null',
    '=1+1',
    "'",
    '"',
    '\\',
    '<',
    '&',
    '\0',
    '\n',
    '\r',
    '\t',
    '\u001b',
  ],
  ...['\u00a0', '\ufeff', '\u202e', '\ud800', 'İ', 'K', 'é', '😀', '٣', '::', '::ffff:1.2.3.4/200', '10.0.0.0/33'],
  ...['9007199254740993', '9999-12-31T23:59:60Z', '1970-01-01T00:00:00Z', 'tcp://', 'User-Name;User-Name'],
];
const ODD_VALUES = [null, true, false, [], {}, [[]], [null], { toString: 1 }, -1, 0.5, 1e21, 2 ** 53, ...EDGE_NUMBERS];

export function oddText(random, original = '') {
  const at = random.pick([0, original.length, random.below(original.length)]);
  const piece = random.percent(70) ? random.pick(ODD_TEXTS) : original.slice(at, at + 1 + random.below(3));
  const added = random.percent(85) ? piece : piece.repeat(someOf(random, 20_000));
  return random.percent(30) ? added : original.slice(0, at) + added + original.slice(at + random.below(2));
}

const placesIn = (holder) =>
  Object.entries(holder).flatMap(([key, value]) => [
    { holder, key },
    ...(typeof value === 'object' && value !== null ? placesIn(value) : []),
  ]);

/** An own property, even if it is `__proto__`. */
const put = (holder, key, value) =>
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });

const JSON_EDITS = [
  ...times(2, () => (random, { holder, key }) => {
    const value = holder[key];
    put(holder, key, oddText(random, typeof value === 'object' ? '' : String(value)));
  }),
  (random, { holder, key }) => put(holder, key, structuredClone(random.pick(ODD_VALUES))),
  // The same field of another row, or any other value.
  ...times(2, () => (random, { holder, key }, places) => {
    const donor = random.pick(random.percent(70) ? places.filter((place) => place.key === key) : places);
    put(holder, key, structuredClone(donor.holder[donor.key]));
  }),
  (_random, { holder, key }) => (Array.isArray(holder) ? holder.splice(key, 1) : delete holder[key]),
  (random, { holder, key }, places) => {
    const copy = structuredClone(holder[key]);
    if (Array.isArray(holder)) return holder.push(copy);
    put(holder, random.pick([oddText(random, key), key.toUpperCase(), random.pick(places).key]), copy);
  },
];

/** A copy of a JSON value with a few parts changed. */
export function mutateJson(random, original) {
  const root = { value: structuredClone(original) };
  do {
    const places = placesIn(root);
    random.pick(JSON_EDITS)(random, random.pick(places), places);
  } while (random.percent(30) && 'value' in root);
  return root.value ?? null;
}

/** A copy of a text with a few of its tokens changed. `syntax` is what its format gives a meaning to. */
export function mutateText(random, text, syntax) {
  const tokens = text.match(/[\w.-]+|\s+|./gsu) ?? [];
  do {
    const at = random.below(tokens.length);
    const span = someOf(random, 40);
    const from = random.below(tokens.length);
    const edits = [
      () => tokens.splice(at, 1, oddText(random, tokens[at])),
      () => tokens.splice(at, random.below(2), random.pick(syntax)),
      () => tokens.splice(at, 0, random.pick(syntax).repeat(someOf(random, 20_000))),
      () => tokens.splice(at, 1, random.pick(tokens) ?? ''),
      () => tokens.splice(at, span),
      () => tokens.splice(at, 0, ...tokens.slice(from, from + span)),
    ];
    random.pick(edits)();
  } while (random.percent(30));
  return tokens.join('');
}

/** Mostly as UTF-8, and now and then damaged. */
export function fileOf(random, text) {
  const encodings = [
    () => Buffer.from(`\ufeff${text}`),
    () => Buffer.from(`\ufeff${text}`, 'utf16le'),
    () => Buffer.from(text, 'utf16le').swap16(),
    () => Buffer.from(text, 'latin1'),
  ];
  const bytes = random.percent(85) ? Buffer.from(text) : random.pick(encodings)();
  return random.percent(10) ? mutateBytes(random, bytes) : bytes;
}

const JSON_SYNTAX = [...'{}[],:"\\', '\\u', '\\ud800', '//', '\u00a0', 'FALSE', '1e', '-', '{"a":', '"format":1,'];

export function mutateJsonFile(random, value) {
  if (random.percent(70)) return fileOf(random, JSON.stringify(mutateJson(random, value)));
  return fileOf(random, mutateText(random, JSON.stringify(value, null, random.below(2)), JSON_SYNTAX));
}
