import { Batch } from './batch';
import type { Lane } from './lane';
import { Signal } from './signal';

/** All that one turn of the event loop asks of Redis. It is over when Redis has answered, or is too late. */
export class Round extends Signal {
  readonly batches = new Map<Lane, Batch>();
  /** For what waits on its writes. It may end sooner, so that no message waits out two time-outs. */
  readonly stored = new Signal();
  tookMs: number | undefined = undefined;
  private last: Batch | undefined = undefined;

  batchFor(lane: Lane): Batch {
    if (this.last?.lane === lane) return this.last;
    let batch = this.batches.get(lane);
    if (!batch) this.batches.set(lane, (batch = new Batch(lane)));
    return (this.last = batch);
  }

  override end(): void {
    this.stored.end();
    super.end();
  }
}
