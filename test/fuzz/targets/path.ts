import { times } from '../case';
import { Conversation } from '../engine/conversation';
import { mutateBytes, someOf } from '../inputs/bytes';
import { EXCHANGES, GREETINGS, PEER_EXCHANGES, PEERS } from '../inputs/messages';
import { mutateMessage } from '../inputs/mutate-message';

export function makeExchange(random, exchanges = EXCHANGES) {
  const { peer, request, answers } = random.pick(exchanges);
  // What a home peer asks is mostly left alone, so that the partner's answer is reached.
  const spoilsRequest = random.percent(peer.startsWith('ipx') ? 85 : 30);
  const answer = () =>
    (random.percent(spoilsRequest ? 15 : 90) ? mutateMessage : (_, bytes) => bytes)(random, random.pick(answers));
  return { peer, request: spoilsRequest ? mutateMessage(random, request) : request, answers: [answer()] };
}

function makeStep(random) {
  const chunks = times(random.below(3), () => 1 + someOf(random, 500));
  const { name: peer } = random.pick(PEERS);
  if (random.percent(6)) return { peer, chunks, greeting: mutateMessage(random, GREETINGS.get(peer)) };
  if (random.percent(3)) {
    const stream = Buffer.concat(times(3, () => random.pick(EXCHANGES).request));
    return { peer, chunks, noise: mutateBytes(random, stream) };
  }
  const step = { ...makeExchange(random, random.percent(8) ? PEER_EXCHANGES : EXCHANGES), chunks };
  if (random.percent(10)) step.answers = times(random.below(4), () => step.answers[0]);
  return { ...step, ...(random.percent(3) && { impostor: true }), ...(random.percent(4) && { peer }) };
}

const make = (random) => ({
  policy: random.pick(['enforcing', 'detecting', 'lenient']),
  attached: random.percent(80),
  traced: random.percent(25),
  steps: times(40, () => makeStep(random)),
});

const check = (script, reach) => new Conversation(script.policy, reach).run(script);

export const path = { name: 'path', share: 4, open: () => ({ make, check }) };
