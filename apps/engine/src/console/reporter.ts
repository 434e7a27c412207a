import { randomUUID } from 'node:crypto';
import { REPORT_INTERVAL_MS, REPORT_PATH, type Report } from '@roamwall/link';
import type { Firewall } from '../firewall';
import type { StateKeeper } from '../state/state-keeper';
import { ConsoleRefusal, type ConsoleClient } from './console-client';
import { FindingSpool, type Batch } from './finding-spool';
import { FAREWELL_MS } from './uplink';

/** What the engine has made of all that the console sent it. */
type Standing = Pick<Report, 'engine' | 'site' | 'snapshot' | 'refused' | 'unsaved' | 'logSuspended' | 'tls'>;

/** Tells the console what the engine runs and what it has seen, one report at a time. */
export class Reporter {
  private readonly run = randomUUID();
  private readonly spool = new FindingSpool(() => this.standing().snapshot, Date.now);
  private readonly givingUp = new AbortController();
  private readonly timer = setInterval(() => this.report(), REPORT_INTERVAL_MS);
  private sequence = 0;
  private sending: Promise<void> | undefined;
  private due = false;

  constructor(
    private readonly client: ConsoleClient,
    private readonly firewall: Firewall,
    private readonly standing: () => Standing,
    private readonly failed: (error: unknown) => void,
    private readonly state?: StateKeeper,
  ) {
    firewall.findingListeners.push((countermeasure, describe, scene) =>
      this.spool.add(countermeasure, describe, scene),
    );
  }

  /** At once, or after the report that is under way. */
  report(): void {
    this.due = true;
    this.sending ??= this.sendAll().finally(() => (this.sending = undefined));
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    const patience = setTimeout(() => this.givingUp.abort(), FAREWELL_MS);
    // What there is no time left to send is at least counted.
    const haste = setTimeout(() => this.spool.skipBacklog(), FAREWELL_MS / 2);
    await this.sending;
    this.report();
    await this.sending;
    clearTimeout(haste);
    clearTimeout(patience);
  }

  private async sendAll(): Promise<void> {
    while (this.due) {
      this.due = false;
      const report = this.compose(this.spool.nextBatch());
      try {
        await this.client.post(REPORT_PATH, this.givingUp.signal, report);
      } catch (error) {
        this.failed(error);
        // Findings that the console will never take must not hold back every later report.
        if (ConsoleRefusal.isFinal(error)) this.spool.refused();
        return;
      }
      this.spool.delivered();
      this.due ||= this.spool.isBehind;
    }
  }

  private compose({ findings, gaps }: Batch): Report {
    const { node, screening, storeHealth, learning } = this.firewall;
    return {
      format: 1,
      ...this.standing(),
      run: this.run,
      sequence: ++this.sequence,
      screening,
      store: { ...storeHealth, files: this.state?.health },
      learning,
      traffic: node.traffic,
      peers: node.peers,
      findings,
      gaps,
    };
  }
}
