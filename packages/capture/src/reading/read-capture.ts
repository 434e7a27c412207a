import { CaptureFile } from './capture-file';
import type { MessageVisitor } from './flow';
import { Packets } from './packets';
import { Reading } from './reading';
import { Unpacker } from './unpacker';

export interface CaptureReport {
  readonly frames: number;
  readonly messages: number;
  readonly warnings: readonly string[];
}

const PIECE_BYTES = 1 << 20;

/**
 * Shows `visit` each Diameter message of a pcap or pcapng file, gzipped or not. `pause` is awaited after each piece of
 * at most 1 MiB of unpacked data. What it, `source` or `visit` throws is passed on.
 */
export async function readCapture(
  source: AsyncIterable<Uint8Array>,
  visit: MessageVisitor,
  options: { pause?: () => void | Promise<void> } = {},
): Promise<CaptureReport> {
  const reading = new Reading(visit);
  const packets = new Packets(reading);
  const unpacker = new Unpacker();
  const file = new CaptureFile(reading, packets, unpacker, PIECE_BYTES);
  for await (const chunk of unpacker.unpack(source)) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      file.push(chunk.subarray(at, at + PIECE_BYTES));
      await options.pause?.();
    }
  }
  file.finish();
  packets.finish();
  const { frame: frames, messages, warnings } = reading;
  return { frames, messages, warnings: warnings.sentences(frames, messages) };
}
