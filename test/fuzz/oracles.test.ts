// Each test plants a fault in the product, and sees that fuzzing would report it.
import { avp, avpNamed, Command, Framer, MessageView } from '@roamwall/diameter';
import { afterEach, expect, test, vi } from 'vitest';
import { AvpIndex } from '../../packages/diameter/src/codec/avp-index';
import { Message } from '../../packages/screening/src/message/message';
import { needsCommand } from '../support/needs';
import { Campaign } from './campaign';
import { framed, readMessage } from './inputs/avp-tree';
import { ATTACHES, EXCHANGES } from './inputs/messages';
import { framer } from './targets/framer';
import { path } from './targets/path';
import { tshark } from './targets/tshark';

afterEach(() => vi.restoreAllMocks());

async function firstFailureOf(target) {
  const campaign = await Campaign.open(target, 1);
  for (let failure; campaign.cases < 20;) if ((failure = await campaign.run())) return { campaign, failure };
}

test('a framer that depends on its chunks is found, shrunk, and found again by its number', async () => {
  const { push } = Framer.prototype;
  vi.spyOn(Framer.prototype, 'push').mockImplementation(function (chunk) {
    return chunk.length === 1 ? undefined : push.call(this, chunk);
  });
  const { campaign, failure } = await firstFailureOf(framer);
  const again = await (await Campaign.open(framer, 1)).run(failure.number);
  expect(again.input).toEqual(failure.input);

  await campaign.shrink(failure);
  expect(failure.error.rule).toBe(again.error.rule);
  expect(failure.input.chunkings).toHaveLength(1);
  expect(failure.input.stream.length).toBeLessThan(again.input.stream.length);
});

test.each([
  [MessageView.prototype, 'endToEnd', 'Handling a message failed'],
  [Message.prototype, 'originRealm', 'A countermeasure failed for a fault of its own'],
])('an error that the firewall survives is a failure: %#', async (prototype, property, rule) => {
  vi.spyOn(prototype, property, 'get').mockImplementation(() => {
    throw new TypeError('planted');
  });
  expect((await firstFailureOf(path)).failure.error.rule).toBe(rule);
});

const withAvp = ({ peer, request }, added) => ({ peer, request: framed(Buffer.concat([request, added])), answers: [] });
const NOR = EXCHANGES.find(({ request }) => readMessage(request).commandCode === Command.NOR);

test.for([
  {
    fault: 'reading only the first of two AVPs',
    plant: () => vi.spyOn(AvpIndex.prototype, 'findOnly').mockImplementation(AvpIndex.prototype.find),
    step: withAvp(ATTACHES[0], avp('Origin-Host', 'other.example.net')),
    rule: 'tshark reads another originHost',
  },
  {
    fault: 'overlooking an AVP that has the V bit and vendor 0',
    plant() {
      const { find } = AvpIndex.prototype;
      vi.spyOn(AvpIndex.prototype, 'find').mockImplementation(function (id, from) {
        const at = find.call(this, id, from);
        return at >= 0 && id === avpNamed('Service-Selection') && this.flagsAt(at) & 0x80 ? -1 : at;
      });
    },
    step: withAvp(NOR, Buffer.concat([Buffer.from('000001edc000001200000000', 'hex'), Buffer.from('barred\0\0')])),
    rule: 'tshark reads a forbidden Service-Selection',
  },
])('tshark shows up $fault', async ({ plant, step, rule }, context) => {
  needsCommand(context, 'tshark');
  const { check, close } = tshark.open();
  context.onTestFinished(close);
  plant();
  await expect(check({ conversations: [[step]] }, () => {})).rejects.toMatchObject({ rule });
});
