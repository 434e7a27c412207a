/** The most procedures that a page calls in one request. */
export const MAX_BATCH_CALLS = 50;
