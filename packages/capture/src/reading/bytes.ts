// Buffer's own readers check their arguments, which costs more than the reading. Callers check the bounds.
export const uint16 = (bytes: Buffer, at: number): number => (bytes[at]! << 8) | bytes[at + 1]!;

export const uint24 = (bytes: Buffer, at: number): number =>
  (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!;

export const int32 = (bytes: Buffer, at: number): number =>
  (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;

export const padded = (length: number): number => length + (-length & 3);

/** A 32-bit serial number as the count nearest to `near`, so that counts compare across a wrap-around. */
export const unwrapped = (serial: number, near: number): number => near + ((serial - near) | 0);

/** Not from Node's pool, where one byte that is kept would keep 8 KiB. */
export function copyOf(bytes: Buffer, start: number, end: number): Buffer {
  const copy = Buffer.allocUnsafeSlow(end - start);
  bytes.copy(copy, 0, start, end);
  return copy;
}
