import type { Objection } from '@roamwall/diameter';
import type { VulnerableMessage } from '@roamwall/meal';
import type { CountermeasureName } from '@roamwall/policy';
import type { ScreeningObserver } from '@roamwall/screening';

export interface Finding {
  readonly countermeasure: CountermeasureName;
  readonly action: VulnerableMessage['action'];
  readonly reason: string;
  readonly noState: boolean;
}

/** What one policy makes of one message. */
export interface Ruling {
  readonly action: 'relayed' | 'dropped' | 'rejected' | 'local';
  readonly findings: readonly Finding[];
  /** Why it was stopped without a finding, or was not screened. */
  readonly note?: string;
}

const NO_FINDINGS: readonly Finding[] = [];

export const RELAYED: Ruling = { action: 'relayed', findings: NO_FINDINGS };

export const unscreened = (action: Ruling['action'], note?: string): Ruling => ({
  action,
  findings: NO_FINDINGS,
  note,
});

export const isStopped = ({ action }: Ruling): boolean => action === 'dropped' || action === 'rejected';

/** Listens to a screener, and puts together its ruling on each message. */
export class Clerk implements ScreeningObserver {
  private findings = NO_FINDINGS;
  private failure: string | undefined = undefined;

  begin(): void {
    this.findings = NO_FINDINGS;
    this.failure = undefined;
  }

  readonly found: ScreeningObserver['found'] = (countermeasure, _describe, { action, reason, restsOnNoState }) => {
    this.findings = [...this.findings, { countermeasure, action, reason, noState: restsOnNoState }];
  };

  failed(countermeasure: CountermeasureName, _peer: string, cause: Error): void {
    this.failure = `${countermeasure} could not judge it, and the error action is Drop. ${cause.message}`;
  }

  close(objection: Objection | undefined): Ruling {
    const { findings, failure = 'A countermeasure could not judge it, and the error action is Drop' } = this;
    if (!objection) return findings === NO_FINDINGS ? RELAYED : { action: 'relayed', findings };
    const action = objection === 'drop' ? 'dropped' : 'rejected';
    return findings.at(-1)?.action === action ? { action, findings } : { action, findings, note: failure };
  }
}
