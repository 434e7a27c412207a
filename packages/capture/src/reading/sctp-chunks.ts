export const COMMON_HEADER_LENGTH = 12;

/** RFC 9260, and RFC 8260 for I-DATA. */
export const Chunk = { Data: 0, InitAck: 2, Sack: 3, Abort: 6, ShutdownAck: 8, InterleavedData: 64 } as const;
export const DataFlag = { Last: 1, First: 2, Unordered: 4 } as const;

export const dataStartOf = (bytes: Buffer, chunk: number): number => chunk + (bytes[chunk] === Chunk.Data ? 16 : 20);
