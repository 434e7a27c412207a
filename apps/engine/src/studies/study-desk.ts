import type { Shadow } from '@roamwall/foresight';
import { STUDIES_PATH, studyOrderSchema, type StudyNews } from '@roamwall/link';
import { ConsoleRefusal } from '../console/console-client';
import { FAREWELL_MS, type Sender, type Uplink } from '../console/uplink';
import type { PolicyInstaller } from '../policy/installer';
import { ShadowStudy } from './shadow-study';
import type { Study } from './study';
import { SurveyStudy } from './survey-study';

const TICK_MS = 100;
/** How long the results of an ended study wait for the console. */
const UNDELIVERED_MS = 3_600_000;
/** In each tick. It bounds what a shadow adds to the load on Redis. */
const SPARE_FETCHES = 50;

/** Runs the console's shadow and survey beside the relay, and posts what they find. Without either it costs a message nothing. */
export class StudyDesk implements Sender {
  private readonly studies = new Map<string, Study>();
  private readonly givingUp = new AbortController();
  private timer: NodeJS.Timeout | undefined = setInterval(() => this.tick(), TICK_MS);
  private work = performance.eventLoopUtilization();
  private shadow: Shadow | undefined;
  private posting: Promise<void> | undefined;

  constructor(
    private readonly uplink: Uplink,
    private readonly installer: PolicyInstaller,
  ) {
    const { firewall } = uplink;
    firewall.findingListeners.push((...finding) => this.shadow?.liveClerk.found(...finding));
    // No message may be compared with another policy than the one that the console means.
    firewall.policyListeners.push(() => this.arrange(undefined));
  }

  /** Each list replaces the last. */
  obey(given: unknown = []): void {
    const orders = studyOrderSchema.array().safeParse(given).data;
    if (!orders) return this.uplink.log.error('The studies were refused; they may come from a newer release');
    if (!this.timer) return;
    const now = performance.now();
    for (const study of this.studies.values()) study.endsAt = Math.min(study.endsAt, now);
    for (const order of orders) {
      const isNew = !this.studies.has(order.id);
      if (isNew) this.uplink.log.info({ kind: order.kind }, 'A study has begun');
      const study =
        this.studies.get(order.id) ??
        (order.kind === 'shadow' ? new ShadowStudy(order) : new SurveyStudy(order, this.uplink.firewall));
      this.studies.set(order.id, study);
      study.endsAt = now + order.remainingMs;
    }
    this.arrange(this.uplink.running()?.number);
  }

  /** Nothing waits for it. */
  offerDraft(id: string, line: string): void {
    const study = this.studies.get(id);
    if (study instanceof ShadowStudy) void study.offer(line, this.installer);
  }

  async stop(): Promise<void> {
    this.obey([]);
    clearInterval(this.timer);
    this.timer = undefined;
    const patience = setTimeout(() => this.givingUp.abort(), FAREWELL_MS);
    await this.posting;
    await this.post([...this.studies.values()].filter(({ hasNews }) => hasNews));
    clearTimeout(patience);
  }

  private tick(): void {
    const [before, work] = [this.work, performance.eventLoopUtilization()];
    this.work = work;
    if (this.studies.size === 0) return;
    const { utilization } = performance.eventLoopUtilization(work, before);
    for (const [id, study] of this.studies) {
      study.shedder.review(utilization);
      if (performance.now() > study.endsAt + (study.hasNews ? UNDELIVERED_MS : FAREWELL_MS)) this.studies.delete(id);
    }
    this.arrange(this.uplink.running()?.number);
    this.shadow?.overlay.sweep(this.uplink.firewall.options.now());
    const due = [...this.studies.values()].filter(({ isDue }) => isDue);
    this.posting ??= this.post(due).finally(() => (this.posting = undefined));
  }

  /** Puts the studies that should be running between the relay and the screener. */
  private arrange(snapshot: number | undefined): void {
    const { firewall } = this.uplink;
    const running = [...this.studies.values()].filter(({ isOver }) => !isOver);
    const shadowed = running.find((study) => study instanceof ShadowStudy);
    const survey = running.find((study) => study instanceof SurveyStudy)?.inspector;
    this.shadow = shadowed && shadowed.order.against === snapshot ? shadowed.shadowBeside(firewall) : undefined;
    firewall.screener.spareFetches = this.shadow && SPARE_FETCHES;
    const inner = this.shadow ?? firewall.screener;
    if (survey) survey.inner = inner;
    firewall.node.inspectWith(survey ?? inner);
  }

  private async post(studies: readonly Study[]): Promise<void> {
    for (const study of studies) await study.report((news) => this.send({ ...news, engine: this.uplink.engine }));
  }

  private async send(news: StudyNews): Promise<boolean> {
    try {
      await this.uplink.client.post(STUDIES_PATH, this.givingUp.signal, news);
      return true;
    } catch (error) {
      this.uplink.complain(error);
      return ConsoleRefusal.isFinal(error);
    }
  }
}
