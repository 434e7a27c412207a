/**
 * A backup is a line that names its format, one gzip stream, and a line with the SHA-256 of all that comes before it.
 * The stream holds sections: the manifest, and then each table's rows. A section is a series of frames, each a length
 * and that many bytes, and ends with an empty one.
 */
export const FORMAT = 1;
export const HEADER = Buffer.from(`Roamwall backup, format ${FORMAT}\n`);
export const ANY_HEADER = /^Roamwall backup, format (\d+)\n/;

export const trailerOf = (sha256: string): Buffer => Buffer.from(`\nsha256 ${sha256}\n`);
export const ANY_TRAILER = /^\nsha256 ([0-9a-f]{64})\n$/;
export const TRAILER_BYTES = trailerOf('0'.repeat(64)).length;

export const LENGTH_BYTES = 4;
export const MAX_FRAME_BYTES = 1 << 20;

export type Section = Iterable<Buffer> | AsyncIterable<Buffer>;
