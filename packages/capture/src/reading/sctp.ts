import { int32, padded, uint16 } from './bytes';
import { Entry, type ConnectionTable } from './connection-table';
import type { Ends } from './flow';
import type { Reading } from './reading';
import { Associations } from './sctp-associations';
import { Chunk, COMMON_HEADER_LENGTH } from './sctp-chunks';
import type { SctpDirection } from './sctp-direction';

/** Two addresses and ports, and the association that last used them. */
class Path extends Entry {
  constructor(
    ends: Ends,
    /** The direction that goes the way of `ends`. */
    public forward: SctpDirection,
    private readonly associations: Associations,
  ) {
    super('sctp', ends);
    forward.association.paths++;
  }

  get carriesDiameter(): boolean {
    return this.forward.association.carriesDiameter;
  }

  get ended(): boolean {
    return this.forward.association.ended;
  }

  moveTo(forward: SctpDirection): void {
    forward.association.paths++;
    this.close();
    this.forward = forward;
  }

  close(): void {
    if (--this.forward.association.paths === 0) this.associations.close(this.forward);
  }
}

/** Sorts packets into associations, and takes them apart into chunks. */
export class Sctp {
  private readonly associations: Associations;

  constructor(
    private readonly reading: Reading,
    private readonly table: ConnectionTable,
  ) {
    this.associations = new Associations(reading);
  }

  read(ends: Ends, bytes: Buffer, start: number, end: number, missing: number): void {
    let path = this.table.find('sctp', ends) as Path | undefined;
    const reversed = path !== undefined && this.table.reversed;
    let direction = reversed ? path?.forward.reverse : path?.forward;
    const tag = int32(bytes, start + 4);

    for (let at = start + COMMON_HEADER_LENGTH; at + 4 <= end;) {
      const type = bytes[at]!;
      const length = uint16(bytes, at + 2);
      if (length < 4) break;
      const isData = type === Chunk.Data || type === Chunk.InterleavedData;
      // Other chunks tell nothing that is needed, and some of them bear the other direction's tag, or none.
      if (isData || type === Chunk.Sack || type === Chunk.InitAck) {
        if (!path || direction?.tag !== tag) {
          direction = this.associations.directionOf(ends, direction, bytes, start, end);
          if (path) path.moveTo(reversed ? direction.reverse : direction);
          else this.table.add((path = new Path(ends, direction, this.associations)));
        }
        if (isData) direction.take(bytes, at, Math.min(at + length, end), missing > 0);
        else if (type === Chunk.InitAck && at + 8 <= end)
          this.associations.name(direction.reverse, int32(bytes, at + 4));
      } else if (direction && (type === Chunk.Abort || type === Chunk.ShutdownAck)) direction.association.ended = true;
      at += padded(length);
    }
    if (!path) return;
    if (missing > 0 && path.forward.association.matters) this.reading.warnings.add('cut');
    this.table.touch(path);
  }
}
