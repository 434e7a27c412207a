// The browser imports this file.

const GB = 1024 ** 3;

export const MAX_UPLOAD_BYTES = 2 * GB;
/** Of Diameter messages, in one capture and in all. */
export const MAX_KEPT_BYTES = GB;
export const MAX_TOTAL_KEPT_BYTES = 4 * GB;
export const MAX_CAPTURES = 20;
export const MAX_CONNECTIONS = 100_000;

export const DEFAULT_KEEP_HOURS = 24;
export const MAX_KEEP_HOURS = 7 * 24;

export const inGigabytes = (bytes: number): string => `${bytes / GB} GB`;
