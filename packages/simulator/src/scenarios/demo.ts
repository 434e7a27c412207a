import { randomInt } from 'node:crypto';
import { once, setMaxListeners } from 'node:events';
import type { Endpoint } from '@roamwall/diameter';
import { COUNTERMEASURE_NAMES, type CountermeasureName } from '@roamwall/policy';
import { Network } from '../network/network';
import { CARELESS_PEER, ROAMING_PEERS } from '../network/topology';
import { Refused } from '../sockets/simulated-node';
import { isTrafficFailure } from './lawful-failure';
import { pause } from './pause';
import { playAbuse } from './play-abuse';
import { Roaming } from './roaming';

type Logging = (details: object, message: string) => void;

export interface DemoOptions {
  readonly endpoint: Endpoint;
  readonly signal: AbortSignal;
  readonly log: { readonly debug: Logging; readonly info: Logging };
}

const BETWEEN_STEPS_MS = 200;
const ROUND_OF_ABUSES_MS = 60_000;
/** The first round is quick, so that a newcomer sees all 19 at once. */
const FIRST_ROUND_MS = 5_000;
const REDIAL_MS = { unreachable: 1_000, refused: 10_000 };

/** Plays lawful roaming and the abuses against an engine that runs `demoPolicy()`, until the signal is aborted. */
export async function runDemo({ endpoint, signal: asked, log }: DemoOptions): Promise<void> {
  if (asked.aborted) return;
  const ended = new AbortController();
  const signal = AbortSignal.any([asked, ended.signal]);
  setMaxListeners(0, signal);
  const network = new Network([...ROAMING_PEERS, CARELESS_PEER]);
  const newRoamers = () => new Roaming(network, { seed: randomInt(2 ** 32) });
  let roaming = newRoamers();
  let dialling = false;

  /** The user is free to change the policy or stop the engine, so a request that fails is no fault. */
  const tolerate = (error: unknown): void => {
    if (!isTrafficFailure(error)) throw error;
    log.debug({ cause: error.message }, 'Simulated traffic failed');
  };

  async function keepConnected(): Promise<void> {
    while (!signal.aborted) {
      let wait = REDIAL_MS.unreachable;
      for (const peer of network.peers) {
        const node = network.node(peer);
        if (node.isConnected || signal.aborted) continue;
        // The engine may have restarted and forgotten everyone, so those who were roaming stay silent for good.
        roaming = newRoamers();
        dialling = true;
        await node.dial(endpoint, { signal }).catch((error: Error) => {
          if (error instanceof Refused) wait = REDIAL_MS.refused;
          log.info({ peer: peer.name, cause: error.message }, 'A simulated peer cannot connect');
        });
      }
      dialling = false;
      await pause(wait, signal);
    }
  }

  async function roam(): Promise<void> {
    while (!signal.aborted) {
      await pause(BETWEEN_STEPS_MS, signal);
      if (!dialling) await roaming.step().catch(tolerate);
    }
  }

  /** `turn` is its place in a round, from 0 to 1. */
  async function abuse(countermeasure: CountermeasureName, turn: number): Promise<void> {
    const peer = network.node(CARELESS_PEER);
    await pause(turn * FIRST_ROUND_MS, signal);
    for (let wait = (1 + turn) * ROUND_OF_ABUSES_MS; !signal.aborted; wait = ROUND_OF_ABUSES_MS) {
      while (!peer.isConnected && !signal.aborted) await pause(BETWEEN_STEPS_MS, signal);
      await playAbuse(peer, countermeasure).then((report) => log.debug(report, 'Played an abuse'), tolerate);
      await pause(wait, signal);
    }
  }

  // Closing ends whatever is waiting for an answer.
  const closed = once(signal, 'abort').then(() => network.close());
  try {
    const abuses = COUNTERMEASURE_NAMES.map((name, index, all) => abuse(name, index / all.length));
    await Promise.all([keepConnected(), roam(), ...abuses]);
  } finally {
    ended.abort();
    await closed;
  }
}
