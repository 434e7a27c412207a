// The browser imports this file.

/** How long a shadow or a survey is kept after it has ended. */
export const KEPT_DAYS = 30;

/** An older one makes room. */
export const MAX_SURVEYS = 10;

export const endOf = (start: Date, minutes: number): Date => new Date(start.getTime() + minutes * 60_000);
