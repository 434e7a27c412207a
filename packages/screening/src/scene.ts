import { keepMessage } from '@roamwall/capture';
import type { VulnerableMessage } from '@roamwall/meal';
import type { CountermeasureName } from '@roamwall/policy';
import { textOfDigits } from '@roamwall/state';
import type { Journey, Vulnerability } from './countermeasure';
import { unlessFlawed } from './message/flaw';
import type { Message } from './message/message';
import type { Policy } from './policy';
import { ruleAt, type Rule } from './rule';

/** What lies behind a finding, read only when it is asked for. It holds until the next message. */
export class Scene {
  constructor(
    private readonly message: Message,
    private readonly policy: Policy,
    private readonly countermeasure: CountermeasureName,
    private readonly vulnerability: Vulnerability,
    readonly action: VulnerableMessage['action'],
    readonly reason: string,
  ) {}

  get restsOnNoState(): boolean {
    return this.vulnerability.noState;
  }

  get foreignPeer(): string {
    return this.message.peer;
  }

  /** An answer's is that of its request. */
  get imsi(): string | null {
    const imsi = this.message.imsiOfRequest ?? unlessFlawed(() => this.message.imsi);
    return imsi ? textOfDigits(imsi.digits) : null;
  }

  get visitedPlmn(): string | null {
    const plmn = this.message.hasVisitedPlmn ? unlessFlawed(() => this.message.visitedPlmn) : undefined;
    return plmn ? textOfDigits(plmn) : null;
  }

  get journey(): Journey | null {
    return this.vulnerability.journey ?? null;
  }

  /** Where no other row had a say, the one that switched the countermeasure on. */
  get rule(): Rule {
    if (this.vulnerability.rule) return this.vulnerability.rule;
    const rows = this.policy.tables.Security_Countermeasure_Config;
    const index = rows.findIndex((row) => row.Countermeasure_Type === this.countermeasure);
    return ruleAt('Security_Countermeasure_Config', index);
  }

  /** A copy of the message's start, with its keys zeroed. */
  keepMessage(maxBytes: number): Buffer {
    const { bytes, start, length } = this.message.avps;
    return keepMessage(bytes.subarray(start, start + length), maxBytes);
  }
}
