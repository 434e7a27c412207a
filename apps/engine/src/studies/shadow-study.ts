import { Shadow } from '@roamwall/foresight';
import { messageOf } from '@roamwall/host';
import { MAX_EXPLANATION_LENGTH } from '@roamwall/link';
import type { Snapshot } from '@roamwall/policy';
import type { Firewall } from '../firewall';
import type { PolicyInstaller } from '../policy/installer';
import { inTurns } from '../turns';
import { Study, type Results } from './study';

/** With their messages, these take up to 2 MB. */
const EXAMPLES_PER_REPORT = 100;

/** Has a draft judge the traffic beside the policy in force. */
export class ShadowStudy extends Study {
  private isOffered = false;
  private draft: Snapshot | undefined;
  private refusal: string | undefined;
  private shadow: Shadow | undefined;

  /** Takes a line of the console's stream, which sends it again on each connection. */
  async offer(line: string, installer: PolicyInstaller): Promise<void> {
    if (this.isOffered) return;
    this.isOffered = true;
    const { snapshot, refusal } = await installer.check({ line, running: '' });
    this.draft = snapshot;
    this.refusal = refusal;
  }

  /** Nothing until the draft is compiled, or after a failure. `firewall` must be running the policy to compare with. */
  shadowBeside(firewall: Firewall): Shadow | undefined {
    const { draft } = this;
    this.draft = undefined;
    if (draft) this.compile(draft, firewall).catch((error: unknown) => (this.refusal = messageOf(error)));
    return this.failure === undefined ? this.shadow : undefined;
  }

  protected get progress(): number | undefined {
    if (this.failure !== undefined) return -1;
    const counts = this.shadow?.differences;
    return counts && counts.seen + counts.unseen + counts.changed + counts.examples.length;
  }

  protected get results(): Results {
    const differences = this.shadow?.differences;
    return {
      failure: this.failure?.slice(0, MAX_EXPLANATION_LENGTH) ?? null,
      differences: differences?.tally,
      examples: differences?.examples.slice(0, EXAMPLES_PER_REPORT) ?? [],
    };
  }

  protected forget({ examples }: Results): void {
    this.shadow?.differences.examples.splice(0, examples.length);
  }

  private get failure(): string | undefined {
    const fault = this.shadow?.failure;
    return this.refusal ?? (fault === undefined ? undefined : messageOf(fault));
  }

  private async compile(draft: Snapshot, { screener, snapshot, store, options }: Firewall): Promise<void> {
    const live = { screener, snapshot: snapshot!, store, site: options.site, now: options.now };
    const shadow = new Shadow(live, draft, this.shedder);
    await inTurns(shadow.compile());
    this.shadow = shadow;
  }
}
