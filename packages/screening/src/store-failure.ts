/** The store did not do what it was asked. */
export class StoreFailure extends Error {
  constructor(cause: unknown) {
    super(`The state store failed: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

/** It costs a closure, so what runs for every message catches by itself. */
export function inStore<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw new StoreFailure(error);
  }
}
