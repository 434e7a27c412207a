// What each stateless countermeasure costs alone, on lawful messages: node --import tsx test/bench/speed/judges.ts
import { MessageView } from '@roamwall/diameter';
import { compile, COUNTERMEASURE_NAMES, COUNTERMEASURES as DESCRIPTORS } from '@roamwall/policy';
import { air, answer, idr, ulr } from '@roamwall/simulator';
import { COUNTERMEASURES } from '../../../packages/screening/src/countermeasures';
import { Message } from '../../../packages/screening/src/message/message';
import { Policy } from '../../../packages/screening/src/policy';
import { machine } from '../../support/machine';
import { median } from '../../support/median';
import { benchPolicy, range } from './policy';
import { castOf, VARIANTS } from './visits';

const ROUNDS = 9;
const PASSES = 25;
const KINDS = {
  AIR: ({ fromAbroad }) => air(fromAbroad),
  ULR: ({ fromAbroad }) => ulr(fromAbroad),
  IDR: ({ toVisited }) => idr(toVisited),
  ULA: ({ fromVisited }) => answer(ulr(fromVisited), fromVisited.to),
};

const policy = new Policy(compile(benchPolicy({ carriers: 1 })).snapshot);
const message = new Message(policy, { begin() {} });
const view = new MessageView();
const stateless = COUNTERMEASURE_NAMES.filter((name) => !DESCRIPTORS[name].stateful);
const judges = new Map(stateless.map((name) => [name, COUNTERMEASURES[name].compile(policy)]));
const idle = () => 'pass';

/** Nanoseconds of CPU for each message, with indexing it. */
function time(judge, bytes, starts) {
  const before = process.cpuUsage();
  for (let pass = 0; pass < PASSES; pass++) {
    for (const start of starts) {
      const verdict = judge(message.load(view.load(bytes, start), 0, 'ipx0'));
      if (typeof verdict !== 'string') throw new Error(`A lawful message was flagged: ${verdict.reason}`);
    }
  }
  const { user, system } = process.cpuUsage(before);
  return (1000 * (user + system)) / (PASSES * starts.length);
}

const table = { Indexing: {}, ...Object.fromEntries(stateless.map((name) => [name, {}])) };
for (const [kind, build] of Object.entries(KINDS)) {
  const messages = range(VARIANTS).map((variant) => build(castOf(variant)).bytes);
  const bytes = Buffer.concat(messages);
  let end = 0;
  const starts = messages.map(({ length }) => (end += length) - length);
  const flow = view.load(bytes).isRequest ? 'ingress requests' : 'ingress answers';
  const typical = (measure) => Math.round(median(range(ROUNDS).map(measure)));
  table.Indexing[kind] = typical(() => time(idle, bytes, starts));
  for (const [name, judge] of judges) {
    if (!COUNTERMEASURES[name].screens.includes(flow)) continue;
    table[name][kind] = typical(() => time(judge, bytes, starts) - time(idle, bytes, starts));
  }
}
console.log(`${machine()}. Nanoseconds for each message; a countermeasure's are beyond those of indexing.`);
console.table(table);
