import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { messageOf, type Log } from '@roamwall/host';
import { HEARTBEAT_INTERVAL_MS, type Question, type SnapshotLabel, type StreamLine } from '@roamwall/link';
import { ONE_MOMENT, type Database, type Transaction } from '../../server/database/open';
import { draftLineOf, readRunningStudies, studyOrdersFor, type RunningStudy } from '../studies/running-studies';
import { ordersFor, readRunningTraces, type RunningTrace } from '../subscribers/running-traces';
import { readAssignments, type Assignments } from '../versions/assignments';
import { FleetControls } from './controls';

export interface Listener {
  engine: string;
  site: string;
  tokenId: number | null;
}

interface Stream extends Listener {
  response: ServerResponse;
  /** The number of the last snapshot written to it. */
  sent: number;
  /** The last controls, traces and studies written to it. */
  told: string;
  /** The shadow whose draft was last written to it. */
  shadow: string | undefined;
}

interface Orders {
  assignments: Assignments;
  controls: FleetControls;
  traces: RunningTrace[];
  studies: RunningStudy[];
  revokedTokens: { id: number }[];
}

const readOrders = async (transaction: Transaction): Promise<Orders> => ({
  assignments: await readAssignments(transaction),
  controls: await FleetControls.read(transaction),
  traces: await readRunningTraces(transaction, new Date()),
  studies: await readRunningStudies(transaction, new Date()),
  revokedTokens: await transaction.engineToken.findMany({ where: { revokedAt: { not: null } }, select: { id: true } }),
});

const lineOf = (line: StreamLine) => `${JSON.stringify(line)}\n`;
const HEARTBEAT = lineOf({ type: 'heartbeat' });

/** The open responses down which engines receive their controls, their policy and questions about subscribers. */
export class SnapshotStreams {
  private readonly streams = new Set<Stream>();
  private orders: Orders = {
    assignments: () => undefined,
    controls: new FleetControls(),
    traces: [],
    studies: [],
    revokedTokens: [],
  };
  /** The snapshots that connected engines should run, by number. */
  private lines = new Map<number, Buffer>();
  private draft: { shadow: string; line: Buffer } | undefined;
  private lookups = Promise.resolve();
  private isPolling = false;
  private readonly timer = setInterval(() => this.beat(), HEARTBEAT_INTERVAL_MS);

  constructor(
    private readonly database: Database,
    private readonly log: Log,
  ) {}

  async open(listener: Listener, response: ServerResponse): Promise<void> {
    const { engine } = listener;
    await this.refresh(engine);
    if (response.destroyed) return;
    const stream = { ...listener, response, sent: 0, told: '', shadow: undefined };
    this.streams.add(stream);
    this.log.info({ engine }, 'An engine connected');
    response.on('close', () => {
      if (this.streams.delete(stream)) this.log.info({ engine }, 'An engine disconnected');
    });
    response.on('drain', () => this.update(stream));
    // nginx would otherwise hold lines back until its buffer filled.
    response.writeHead(200, { 'Content-Type': 'application/x-ndjson', 'X-Accel-Buffering': 'no' }).flushHeaders();
    this.update(stream);
  }

  isOpen(engine: string): boolean {
    return [...this.streams].some((stream) => stream.engine === engine);
  }

  enginesUsing(tokenId: number): string[] {
    const streams = [...this.streams].filter((stream) => stream.tokenId === tokenId && !stream.response.destroyed);
    return [...new Set(streams.map(({ engine }) => engine))].sort();
  }

  /** Writes a question to every stream, each with an id of its own. */
  ask(questionWith: (id: string) => Question): { engine: string; site: string; id: string }[] {
    return [...this.streams].map(({ engine, site, response }) => {
      const id = randomUUID();
      // One that has stopped reading would get it long after the asker was told that it had not answered.
      if (!response.writableNeedDrain) response.write(lineOf({ type: 'question', question: questionWith(id) }));
      return { engine, site, id };
    });
  }

  /** Sends each engine whatever has changed for it. If the database is away, the next heartbeat does. */
  async publish(): Promise<void> {
    try {
      await this.refresh();
    } catch (error) {
      this.log.debug({ cause: messageOf(error) }, 'Could not look for new snapshots and controls');
    }
    for (const stream of this.streams) this.update(stream);
  }

  stop(): void {
    clearInterval(this.timer);
    for (const { response } of this.streams) response.end();
    this.streams.clear();
  }

  /** Lookups take turns, so that a slow one cannot put back an older snapshot. */
  private refresh(...newcomers: string[]): Promise<void> {
    const lookup = this.lookups.then(() => this.lookUp(newcomers));
    this.lookups = lookup.catch(() => {});
    return lookup;
  }

  /** An engine's number can also go down: when a trial ends, or the database is restored from a backup. */
  private async lookUp(newcomers: string[]): Promise<void> {
    const orders = await this.database.$transaction(readOrders, ONE_MOMENT);
    const lines = new Map<number, Buffer>();
    for (const engine of [...newcomers, ...[...this.streams].map((stream) => stream.engine)]) {
      const label = orders.assignments(engine);
      if (label && !lines.has(label.number))
        lines.set(label.number, this.lines.get(label.number) ?? (await this.load(label)));
    }
    const shadow = orders.studies.find(({ kind }) => kind === 'Shadow')?.id;
    const line = shadow && (shadow === this.draft?.shadow ? this.draft.line : await draftLineOf(this.database, shadow));
    this.draft = shadow && line ? { shadow, line } : undefined;
    this.orders = orders;
    this.lines = lines;
  }

  /** The stored text goes out as it is, since it can be many megabytes. */
  private async load({ number, version }: SnapshotLabel): Promise<Buffer> {
    const { config } = await this.database.snapshot.findUniqueOrThrow({ where: { number }, select: { config: true } });
    const label = `"format":1,"number":${number},"version":${JSON.stringify(version)}`;
    return Buffer.from(`{"type":"snapshot","snapshot":{${label},"config":${config}}}\n`);
  }

  /** An engine that reads slowly gets only what holds by the time that it has caught up. */
  private update(stream: Stream): void {
    const { assignments, controls, traces, studies, revokedTokens } = this.orders;
    const { engine, site, response } = stream;
    if (revokedTokens.some(({ id }) => id === stream.tokenId)) return void response.destroy();
    if (response.writableNeedDrain) return;

    // The controls first, so that a new engine obeys them from its first message.
    const line = { type: 'controls', controls: controls.for(engine, site) } as const;
    const told = JSON.stringify([line, traces, studies]);
    const now = new Date();
    if (told !== stream.told)
      response.write(lineOf({ ...line, traces: ordersFor(traces, now), studies: studyOrdersFor(studies, now) }));
    stream.told = told;

    const number = assignments(engine)?.number ?? 0;
    const snapshot = this.lines.get(number);
    if (snapshot && stream.sent !== number) {
      stream.sent = number;
      response.write(snapshot);
    }

    if (this.draft && stream.shadow !== this.draft.shadow) response.write(this.draft.line);
    stream.shadow = this.draft?.shadow;
  }

  private beat(): void {
    for (const { response } of this.streams) if (!response.writableNeedDrain) response.write(HEARTBEAT);
    if (this.streams.size === 0 || this.isPolling) return;
    this.isPolling = true;
    void this.publish().then(() => (this.isPolling = false));
  }
}
