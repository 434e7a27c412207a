import { questionSchema, SUBSCRIBERS_PATH, traceOrderSchema, type SubscriberNews } from '@roamwall/link';
import { ConsoleRefusal } from '../console/console-client';
import { FAREWELL_MS, type Sender, type Uplink } from '../console/uplink';
import { replyTo } from './questions';
import type { Trace } from './trace';
import { TraceKeeper } from './trace-keeper';
import { Tracer } from './tracer';

const POST_INTERVAL_MS = 500;

/** Answers the console's questions about subscribers, runs its traces, and posts what they keep. */
export class SubscriberDesk implements Sender {
  private readonly tracer: Tracer;
  private readonly keeper: TraceKeeper;
  private readonly givingUp = new AbortController();
  private timer: NodeJS.Timeout | undefined;
  private posting: Promise<void> | undefined;

  private constructor(
    private readonly uplink: Uplink,
    private readonly now: () => number,
  ) {
    this.tracer = new Tracer(uplink.firewall, now);
    this.keeper = new TraceKeeper(uplink.dataDir, this.tracer, now, uplink.log);
  }

  static async open(uplink: Uplink, now: () => number = Date.now): Promise<SubscriberDesk> {
    const desk = new SubscriberDesk(uplink, now);
    await desk.keeper.restore();
    desk.timer = setInterval(() => desk.tick(), POST_INTERVAL_MS);
    return desk;
  }

  /** Never rejects, and nothing need wait for it. */
  async answer(given: unknown): Promise<void> {
    const question = questionSchema.safeParse(given).data;
    if (!question) return this.uplink.log.error('A question from the console was refused; it may be a newer release');
    const reply = await replyTo(question, this.uplink.firewall, this.now());
    if (reply.outcome === 'cleared')
      this.uplink.log.info({ cleared: reply.cleared }, "A subscriber's state was cleared at the console's request");
    await this.post({ format: 1, type: 'reply', question: question.id, reply }).catch(this.uplink.complain);
  }

  trace(given: unknown = []): void {
    const orders = traceOrderSchema.array().safeParse(given).data;
    if (!orders) return this.uplink.log.error('The traces were refused; they may come from a newer release');
    // After a stop, an order would begin a trace again that nothing posts or ends.
    if (!this.timer) return;
    this.tracer.obey(orders);
    this.tick();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    // Saved while they still run, so that the next start takes them up.
    await this.keeper.save();
    this.tracer.obey([]);
    const patience = setTimeout(() => this.givingUp.abort(), FAREWELL_MS);
    await this.posting;
    await this.postTraces();
    clearTimeout(patience);
  }

  private tick(): void {
    this.tracer.sweep();
    void this.keeper.save();
    this.posting ??= this.postTraces().finally(() => (this.posting = undefined));
  }

  private async postTraces(): Promise<void> {
    await Promise.all(this.tracer.traces.map((trace) => this.postTrace(trace).catch(this.uplink.complain)));
  }

  private async postTrace(trace: Trace): Promise<void> {
    for (let news = trace.news; news; news = news.messages.length > 0 ? trace.news : undefined) {
      try {
        await this.post({ format: 1, type: 'trace', engine: this.uplink.engine, ...news });
      } catch (error) {
        if (ConsoleRefusal.isFinal(error)) trace.noteRefusal(news);
        throw error;
      }
      trace.noteDelivery(news);
    }
  }

  private async post(news: SubscriberNews): Promise<void> {
    await this.uplink.client.post(SUBSCRIBERS_PATH, this.givingUp.signal, news);
  }
}
