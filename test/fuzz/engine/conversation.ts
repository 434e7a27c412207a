import { Command, HeaderFlag } from '@roamwall/diameter';
import { Tracer } from '../../../apps/engine/src/subscribers/tracer';
import { MAX_KEPT_MESSAGE_BYTES, reportedFindingSchema, tracedMessageSchema } from '../../../packages/link/src';
import { must } from '../case';
import { named, readMessage } from '../inputs/avp-tree';
import { ATTACHES, CARRIER, GREETINGS, INBOUND_IMSI, OUTBOUND_IMSI, PEERS } from '../inputs/messages';
import { Bench, NOW } from './bench';
import { POLICIES } from './policy';
import { checkOwnAnswer, checkRelayedRequest, codeDueTo, isPeerMessage, isSound, withHopByHop } from './relay-rules';

const hostOf = (peer) => PEERS.find(({ name }) => name === peer).host;
const isRequest = (bytes) => (bytes[4] & HeaderFlag.Request) !== 0;

/** Plays exchanges through a new firewall, and holds each to docs/relay.md. */
export class Conversation {
  /** Hears of each message that screening saw and let through with no finding. */
  onClean = () => {};
  findings = [];

  constructor(policy, reach) {
    this.reach = reach;
    this.bench = new Bench(POLICIES[policy]);
    this.bench.firewall.findingListeners.push((_name, describe, scene) => {
      const { imsi, visitedPlmn, rule, foreignPeer } = scene;
      const message = scene.keepMessage(MAX_KEPT_MESSAGE_BYTES).toString('base64');
      this.findings.push({ serial: 1, ...describe(), imsi, visitedPlmn, rule, foreignPeer, message });
    });
  }

  async run({ traced, attached, steps }) {
    try {
      if (traced) this.trace();
      if (attached) await this.attach();
      for (const step of steps) await this.play(step);
    } finally {
      await this.close();
    }
  }

  trace() {
    this.tracer = new Tracer(this.bench.firewall, () => NOW);
    this.tracer.obey([OUTBOUND_IMSI, INBOUND_IMSI].map((imsi) => ({ id: imsi, imsi, remainingMs: 60_000 })));
  }

  async attach() {
    const { reach, onClean } = this;
    const outcomes = [];
    Object.assign(this, { reach: (outcome) => outcomes.push(outcome), onClean: () => {} });
    for (const { peer, request, answers } of ATTACHES) await this.play({ peer, request, answers: [answers[0]] });
    const relayed = outcomes.filter((outcome) => outcome.endsWith('relayed clean'));
    must(relayed.length === 2 * ATTACHES.length, 'A lawful attach does not pass', outcomes);
    Object.assign(this, { reach, onClean });
  }

  /** A step is a `greeting` on a new connection, `noise`, or a `request` and the `answers` that its next hop gives. */
  async play(step) {
    for (const { name } of PEERS) if (!this.bench.isUp(name)) await this.greetLawfully(name);
    if (step.greeting) await this.greet(step);
    else if (step.noise) await this.disturb(step);
    else await this.exchange(step);
  }

  async close() {
    await this.bench.close();
    for (const message of this.tracer?.traces.flatMap(({ news }) => news?.messages ?? []) ?? []) {
      const { error } = tracedMessageSchema.safeParse(message);
      must(!error, 'The console would refuse a traced message', error?.issues);
    }
  }

  async greetLawfully(peer) {
    await this.bench.hangUp(peer);
    this.bench.connect(peer);
    const [cea] = await this.bench.send(peer, GREETINGS.get(peer));
    must(cea && checkOwnAnswer(cea.bytes, GREETINGS.get(peer)) === 2001, 'A peer cannot connect again', peer);
  }

  async greet({ peer, greeting, chunks }) {
    await this.bench.hangUp(peer);
    this.bench.connect(peer);
    const all = await this.bench.send(peer, greeting, chunks);
    const sent = all.filter((one) => one.peer === peer);
    must(sent.length <= 1, 'A first message has more than one answer');
    // It may have named a peer that is open, which is then probed.
    for (const other of all.filter((one) => one.peer !== peer)) {
      must(isPeerMessage(readMessage(other.bytes)), 'A first message is relayed');
      await this.bench.hangUp(other.peer);
    }
    const code = sent[0] && checkOwnAnswer(sent[0].bytes, greeting);
    must(this.bench.isUp(peer) === (code === 2001), 'A connection stays without a successful CEA', { code });
    if (code === 2001) {
      const cer = readMessage(greeting);
      const isCer = isRequest(greeting) && isPeerMessage(cer) && cer.commandCode === 257;
      must(isCer && cer.rest.length === 0 && named(cer.avps, 'Origin-Host').length === 1, 'An unsound CER is admitted');
    }
    this.reach(code ? `CER answered ${code}` : 'first message refused');
    await this.bench.hangUp(peer);
  }

  async disturb({ peer, noise, chunks }) {
    await this.bench.send(peer, noise, chunks);
    this.reach(this.bench.isUp(peer) ? 'noise borne' : 'noise ends its connection');
    const others = PEERS.filter(({ name }) => name !== peer);
    must(
      others.every(({ name }) => this.bench.isUp(name)),
      "One peer's noise ends another's connection",
    );
    for (const { name } of PEERS) await this.bench.hangUp(name);
    this.findings = [];
  }

  async exchange({ peer, request, answers, chunks, impostor }) {
    const { sent, action } = await this.send(peer, request, chunks);
    if (!isRequest(request)) {
      must(sent.length === 0, 'An answer to nothing is passed on');
      return this.reach('stray answer discarded');
    }
    must(this.bench.isUp(peer) || isPeerMessage(readMessage(request)), 'A request ends its connection');
    must(sent.length === (action === 'dropped' ? 0 : 1), 'A request has not exactly one fate', sent);
    if (action === 'dropped') return this.reach('request dropped');

    const [next] = sent;
    const due = codeDueTo(request, hostOf(peer));
    if (next.peer === peer) {
      const code = checkOwnAnswer(next.bytes, request);
      must(
        due ? code === due : action === 'rejected' || code === 3002 || code === 3003,
        'A request has the wrong answer',
        { code, due },
      );
      // Whoever has sent a DPR closes when the DPA comes.
      if (code === 2001 && readMessage(request).commandCode === Command.DPR) await this.bench.hangUp(peer);
      return this.reach(action === 'rejected' ? 'request rejected' : `request answered ${code}`);
    }
    must(!due && action !== 'rejected', 'A request is relayed that is due an answer', { due, action });
    checkRelayedRequest(next.bytes, request, hostOf(peer), false);
    this.relayed('request', action, next.bytes, peer, next.peer);

    let pending = true;
    for (const answer of answers) {
      const from = impostor ? PEERS.find(({ name }) => name !== peer && name !== next.peer).name : next.peer;
      if (!isRequest(answer) && (await this.answer(answer, from, { peer, request, next, pending }))) pending = false;
    }
    if (pending) await this.abandon(peer, request, next.peer);
  }

  /** Gives whether the answer settles the request. */
  async answer(template, from, { peer, request, next, pending }) {
    const answer = withHopByHop(template, next.bytes.readUInt32BE(12));
    const { sent, action } = await this.send(from, answer);
    const counts = pending && from === next.peer && isSound(answer) && answer.compare(request, 5, 12, 5, 12) === 0;
    const due = counts && action !== 'dropped' ? 1 : 0;
    must(sent.length === due && sent.every((one) => one.peer === peer), 'An answer has the wrong fate', { due, sent });
    if (due === 0) this.reach(counts ? 'answer dropped' : 'answer discarded');
    else if (action === 'rejected') {
      checkOwnAnswer(sent[0].bytes, request);
      this.reach('answer replaced');
    } else {
      must(sent[0].bytes.equals(withHopByHop(answer, request.readUInt32BE(12))), 'A relayed answer is altered', sent);
      this.relayed('answer', action, sent[0].bytes, from, peer);
    }
    return counts;
  }

  /** Each next hop goes down in turn, until the requester is told so. */
  async abandon(peer, request, nextHop) {
    const sent = await this.bench.hangUp(nextHop);
    must(sent.length === 1, 'A request whose next hop went down has not exactly one fate', sent);
    if (sent[0].peer === peer) {
      must(checkOwnAnswer(sent[0].bytes, request) === 3002, 'An abandoned request is not answered 3002');
      return this.reach('request given up');
    }
    checkRelayedRequest(sent[0].bytes, request, hostOf(peer), true);
    this.reach('request failed over');
    await this.abandon(peer, request, sent[0].peer);
  }

  relayed(what, action, bytes, from, to) {
    this.reach(`${what} relayed ${action ? 'with a finding' : 'clean'}`);
    // An answer from home is not screened, and is read only if it may teach something.
    const ingress = from === CARRIER.name;
    if (!action && (ingress || to === CARRIER.name)) this.onClean(bytes, ingress);
  }

  async send(peer, bytes, chunks) {
    const sent = await this.bench.send(peer, bytes, chunks);
    const findings = this.findings.splice(0);
    for (const finding of findings) {
      const { error } = reportedFindingSchema.safeParse(finding);
      must(!error, 'The console would refuse a finding', error?.issues);
      this.reach(`found by ${finding.countermeasure}`);
    }
    return { sent, action: findings.at(-1)?.action };
  }
}
