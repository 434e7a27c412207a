/** The record goes on past the bytes at hand. */
export const INCOMPLETE = 0;
export const DAMAGED = -1;

/** A file format, as records that lie in one buffer. The file's header is its first record. */
export interface Format {
  /** Reads the record at `at`. Returns its length, which may reach past `end` if it is of no use, or one of the above. */
  read(at: number, end: number): number;
  /** After damage: whether a record starts at `at`, or nothing if that takes more bytes. `last` if the file ends at `end`. */
  resumesAt(at: number, end: number, last: boolean): boolean | undefined;
}
