import { endingOf, type Entry } from './ledger';
import { FATES, STATEFUL_ABUSE } from './policy';

export type Span = readonly [from: number, to: number];

/** What the manual says that a fault may do to one engine's traffic. Anything else is a breach. */
export interface Admitted {
  /** A peer or the engine was away, so requests may be cut off or get 3002. */
  severed?: Span;
  /** What was learned then may be lost, so those subscribers may be flagged afterwards. */
  forgetful?: Span;
  /** The store did not answer, so an abuse that only it can tell may pass. */
  storeDown?: Span;
  /** The engine was killed, and the counts of requests that ended after this time may be lost. */
  countsSafeUntil?: number;
}

export const endOf = ({ answer, from, sentAt }: Entry): number => answer?.at ?? from.closedAt ?? sentAt;

const touches = (entry: Entry, span?: Span) => span !== undefined && endOf(entry) >= span[0] && entry.sentAt <= span[1];

export const isFlagged = (entry: Entry) => !entry.abuse && endingOf(entry) === 'rejected';
export const isLetThrough = (entry: Entry) =>
  entry.abuse !== undefined && FATES[entry.abuse] !== 'detected' && entry.delivery !== undefined;

/** The requests that ended otherwise than the policy and the fault allow. */
export function wrongEndings(entries: readonly Entry[], { severed, forgetful, storeDown }: Admitted): string[] {
  const forgotten = new Set(entries.filter((entry) => touches(entry, forgetful)).map(({ imsi }) => imsi));
  // A simulated node that gives up on a procedure leaves unanswered what it was holding.
  const abandoned = new Set(
    entries.filter((entry) => isFlagged(entry) || touches(entry, severed)).map(({ imsi }) => imsi),
  );

  function isRight(entry: Entry): boolean {
    const { abuse, answer, imsi, delivery, reply } = entry;
    if (isLetThrough(entry)) return abuse === STATEFUL_ABUSE && touches(entry, storeDown);
    switch (endingOf(entry)) {
      case 'rejected':
        return abuse
          ? answer.text.startsWith(`${abuse} `)
          : forgotten.has(imsi) && /^(PreLoc|SrcHostVal)/.test(answer.text);
      case 'undeliverable':
        return touches(entry, severed) || (delivery !== undefined && !reply && abandoned.has(imsi));
      case 'cut':
        return touches(entry, severed);
      default:
        return true;
    }
  }

  return entries
    .filter((entry) => !isRight(entry))
    .map((entry) => {
      const what = entry.abuse ? `An abuse for ${entry.abuse}` : `A lawful request for ${entry.imsi}`;
      return `${what} was ${endingOf(entry)}${entry.answer?.text ? `: ${entry.answer.text}` : ''}.`;
    });
}
