// What load.c plays. Numbers are 32-bit words, and a blob is a length and bytes:
//
//   the sizes of the two populations
//   peers, the HSS and the MME first:  count; for each, its CER and DWA
//   mixes:  count; for each, a count and the first step of each visit
//   steps:  variants, count; for each, sender, population, isAbuse, isLast,
//           and for each variant where the serial goes (or 0), the request and its answer
import { writeFileSync } from 'node:fs';
import { answer, cer, dwr } from '@roamwall/simulator';
import { carrier, HOME, range } from './policy';
import { ABUSES, ATTACH_ABROAD, ATTACH_AT_HOME, castOf, LAWFUL, OUTBOUND_IN_FIVE, SERIAL, VARIANTS } from './visits';

export const Mix = { Fill: 0, Usual: 1, Abusive: 2 };
const ABUSIVE_SHARE = 0.01;

function words(...numbers) {
  const bytes = Buffer.alloc(4 * numbers.length);
  numbers.forEach((number, at) => bytes.writeUInt32BE(number, 4 * at));
  return bytes;
}
const blob = ({ bytes }) => [words(bytes.length), bytes];

const abuses = Object.values(ABUSES);
const visits = [...LAWFUL, ...abuses];
const firstStepOf = (visit) => visits.slice(0, visits.indexOf(visit)).flatMap(({ steps }) => steps).length;

/** Always in the same order, with no pattern that a branch predictor could learn. */
function shuffled(items) {
  let seed = 1;
  const keyed = items.map((item) => [(seed = (seed * 48_271) % 2_147_483_647), item]);
  return keyed.sort(([a], [b]) => a - b).map(([, item]) => item);
}

function mixes() {
  const lawful = LAWFUL.flatMap((visit) => Array(visit.weight).fill(visit));
  const requests = lawful.flatMap(({ steps }) => steps).length;
  const abusive = (count) => range(Math.round(count)).map((index) => abuses[index % abuses.length]);
  const all = [
    [...Array(OUTBOUND_IN_FIVE).fill(ATTACH_ABROAD), ATTACH_AT_HOME],
    shuffled([...lawful, ...abusive((requests * ABUSIVE_SHARE) / (1 - ABUSIVE_SHARE))]),
    shuffled(abusive(lawful.length)),
  ];
  return [words(all.length), ...all.map((mix) => words(mix.length, ...mix.map(firstStepOf)))];
}

function steps(variants) {
  const casts = range(variants).map(castOf);
  const built = new Map();
  function variantsOf(step) {
    const parts = casts.flatMap((cast) => {
      const request = step.build(cast);
      const { to } = cast[step.parties];
      const serialAt = Math.max(0, request.bytes.lastIndexOf(SERIAL));
      return [words(serialAt), ...blob(request), ...blob(answer(request, to.host ? to : HOME.hss()))];
    });
    return built.set(step, Buffer.concat(parts)).get(step);
  }
  const all = visits.flatMap((visit) =>
    visit.steps.map((step, at) => [
      words(step.sender, visit.population, Number(abuses.includes(visit)), Number(at === visit.steps.length - 1)),
      built.get(step) ?? variantsOf(step),
    ]),
  );
  return [words(variants, all.length), ...all.flat()];
}

/** Gives a function that writes a script. The messages, which take seconds to make, are made once. */
export function scriptWriter(variants = VARIANTS) {
  const messages = Buffer.concat([...mixes(), ...steps(variants)]);
  return (file, { subscribers, carriers }) => {
    const outbound = (subscribers * OUTBOUND_IN_FIVE) / 5;
    const peers = [HOME.hss(), HOME.mme(), ...range(carriers).map(carrier)];
    const greetings = peers.flatMap((peer) => [...blob(cer(peer)), ...blob(answer(dwr(peer), peer))]);
    writeFileSync(file, Buffer.concat([words(outbound, subscribers - outbound, peers.length), ...greetings, messages]));
  };
}
