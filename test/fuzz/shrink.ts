import { readMessage, writeMessage } from './inputs/avp-tree';

/** The list without a half of it, then without a quarter, and so on. */
function* withGaps(items, join) {
  for (let size = Math.ceil(items.length / 2); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let at = 0; at < items.length; at += size) yield join(items.slice(0, at), items.slice(at + size));
  }
}

const shorterLists = (items) => withGaps(items, (before, after) => [...before, ...after]);

function* fewerAvps(avps) {
  yield* shorterLists(avps);
  for (const [at, avp] of avps.entries()) {
    if (avp.members) for (const members of fewerAvps(avp.members)) yield avps.with(at, { ...avp, members });
  }
}

function* smaller(value) {
  if (Buffer.isBuffer(value)) {
    const message = readMessage(value);
    if (message) for (const avps of fewerAvps(message.avps)) yield writeMessage({ ...message, avps });
    else yield* withGaps(value, (...parts) => Buffer.concat(parts));
  } else if (Array.isArray(value)) {
    yield* shorterLists(value);
    for (const [at, item] of value.entries()) for (const less of smaller(item)) yield value.with(at, less);
  } else if (typeof value === 'object' && value !== null) {
    for (const [key, item] of Object.entries(value)) for (const less of smaller(item)) yield { ...value, [key]: less };
  }
}

/** The smallest input that `fails`, of those tried while `goOn()`. */
export async function shrink(input, fails, goOn) {
  search: for (;;) {
    for (const candidate of smaller(input)) {
      if (!goOn()) return input;
      if (!(await fails(candidate))) continue;
      input = candidate;
      continue search;
    }
    return input;
  }
}
