import { strFromU8 } from 'fflate';

// fflate reads no checksums, and nothing of the directory when it streams.

const END = 0x06054b50;
const END_LENGTH = 22;
const MAX_COMMENT_LENGTH = 0xffff;
const RECORD = 0x02014b50;
const RECORD_LENGTH = 46;
const UTF8_FLAG = 0x800;
/** In place of an offset that the ZIP64 end record holds. */
const SEE_ZIP64 = 0xffffffff;

/** The entries that a ZIP file lists at its end, as far as that list is there. */
export function directoryOf(bytes: Uint8Array): { name: string; checksum: number }[] {
  const u16 = (at: number) => (bytes[at] ?? 0) + 0x100 * (bytes[at + 1] ?? 0);
  const u32 = (at: number) => u16(at) + 0x10000 * u16(at + 2);

  let end = bytes.length - END_LENGTH;
  for (const earliest = end - MAX_COMMENT_LENGTH; u32(end) !== END; end--) if (end <= earliest) return [];
  // The 20 bytes before the end say where the ZIP64 end record is.
  let at = u32(end + 16) === SEE_ZIP64 ? u32(u32(end - 12) + 48) : u32(end + 16);

  const entries = [];
  while (u32(at) === RECORD) {
    const name = bytes.subarray(at + RECORD_LENGTH, at + RECORD_LENGTH + u16(at + 28));
    entries.push({ name: strFromU8(name, !(u16(at + 8) & UTF8_FLAG)), checksum: u32(at + 16) });
    at += RECORD_LENGTH + name.length + u16(at + 30) + u16(at + 32);
  }
  return entries;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** CRC-32. */
export function checksumOf(pieces: readonly Uint8Array[]): number {
  let crc = -1;
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at++) crc = CRC_TABLE[(crc ^ piece[at]!) & 0xff]! ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}
