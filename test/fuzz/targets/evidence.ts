import { avpNamed, rawAvp } from '@roamwall/diameter';
import { decodeMessage } from '../../../apps/console/src/features/evidence/decode-message';
import { decodedMessageSchema } from '../../../apps/console/src/features/evidence/message-schema';
import { keepMessage, maskMessage, pcapOf } from '../../../packages/capture/src';
import { MAX_KEPT_MESSAGE_BYTES } from '../../../packages/link/src';
import { tbcd } from '../../../packages/simulator/src/messages/operator';
import { must } from '../case';
import { readMessage } from '../inputs/avp-tree';
import { mutateBytes } from '../inputs/bytes';
import { INBOUND_IMSI, KEY, MESSAGES, OUTBOUND_IMSI } from '../inputs/messages';
import { mutateMessage } from '../inputs/mutate-message';

const MSISDN = '447700900123';
const IDENTITIES = [OUTBOUND_IMSI, INBOUND_IMSI, MSISDN];
const WITH_KEYS = MESSAGES.filter((bytes) => bytes.includes(KEY));

/** A key behind its own header. Once that is gone, nothing tells a key from other bytes. */
const LABELLED_KEYS = Object.entries({ RAND: 16, XRES: 8, AUTN: 16, KASME: 32 }).map(([name, length]) =>
  rawAvp(avpNamed(name), Buffer.alloc(length, KEY)),
);

function make(random) {
  const original = random.pick(random.percent(40) ? WITH_KEYS : MESSAGES);
  const bytes = (random.percent(85) ? mutateMessage : mutateBytes)(random, original);
  return { bytes, maxBytes: random.percent(80) ? MAX_KEPT_MESSAGE_BYTES : random.below(original.length) };
}

function checkKept(kept, bytes, maxBytes, reach) {
  must(kept.length === Math.min(bytes.length, maxBytes), 'A kept message has another length');
  must(
    kept.every((byte, at) => byte === 0 || byte === bytes[at]),
    'Keeping does more than zero bytes',
  );
  if (!readMessage(bytes)) return reach('not one message');
  for (const labelled of LABELLED_KEYS) {
    for (let at = bytes.indexOf(labelled, 20); at >= 0; at = bytes.indexOf(labelled, at + 1)) {
      must(!kept.subarray(at, at + labelled.length).includes(KEY), 'A key is kept', { at });
      reach('a key zeroed');
    }
  }
}

function check({ bytes, maxBytes }, reach) {
  const original = Buffer.from(bytes);
  const kept = keepMessage(bytes, maxBytes);
  must(bytes.equals(original), 'Keeping changes the message that is relayed');
  checkKept(kept, bytes, maxBytes, reach);

  const masked = maskMessage(kept);
  must(masked.length === kept.length, 'Masking changes the length');
  const views = ['viewer', 'administrator'].map((role) => decodeMessage(role, kept));
  for (const number of IDENTITIES) {
    const forms = [Buffer.from(number), tbcd(number)];
    if (!forms.some((form) => kept.includes(form, 20))) continue;
    must(!forms.some((form) => masked.includes(form, 20)), 'A masked message names a subscriber', number);
    const shown = JSON.stringify(views[0]);
    const texts = [number, ...forms.map((form) => form.toString('hex'))];
    must(!texts.some((text) => shown.includes(text)), 'A viewer is shown a subscriber', number);
    reach(number === MSISDN ? 'an MSISDN masked' : 'an IMSI masked');
  }
  for (const view of views) {
    const { error } = decodedMessageSchema.safeParse(view);
    must(!error, 'A decoded message does not fit its schema', error?.issues);
  }
  const pcap = pcapOf([{ time: new Date(0), bytes: masked, from: 'a', to: 'b' }]);
  must(pcap.includes(masked), 'A capture lacks its message');
  const { problem } = views[1];
  reach(problem ? `shown, but ${/does not fit|kept|shorter/.exec(problem)[0].replace('kept', 'cut')}` : 'shown whole');
}

export const evidence = { name: 'evidence', open: () => ({ make, check }) };
