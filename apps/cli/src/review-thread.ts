/** The engine's review thread is built to a file of this name, beside the one that starts the engine. */
export const REVIEW_THREAD = new URL('review-thread.js', import.meta.url);
