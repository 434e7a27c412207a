import { digitsOf, MEMORY_NAMES, Subscriber } from '../../../packages/state/src';
import { times } from '../case';
import { NOW } from '../engine/bench';

export const IMSIS = times(12, (serial) => digitsOf(`2341500000000${10 + serial}`));
export const hostOf = (number) => `node${number % 5}.example.net`;

/** A subscriber as screening would leave one. No two versions are alike. */
export function subscriberOf(version) {
  const subscriber = new Subscriber();
  for (const [index, name] of MEMORY_NAMES.entries()) {
    if (!(((version % 15) + 1) & (1 << index))) continue;
    const memory = Object.assign(subscriber[name], { expiresAt: NOW + 86_400_000 + version });
    const plmn = digitsOf('20801');
    if (name === 'TimeDistChk') Object.assign(memory, { plmn, seenAt: NOW - version });
    else {
      const detail = name === 'SrcHostValHss' ? { hss: hostOf(version + 1) } : { plmn };
      Object.assign(version % 2 ? memory.mme : memory.sgsn, {
        node: hostOf(version),
        madeAt: NOW - version,
        ...detail,
      });
    }
  }
  return subscriber;
}
