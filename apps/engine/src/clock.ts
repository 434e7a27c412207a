const settled = Promise.resolve();
let time = 0;

const forget = (): void => void (time = 0);

/** `Date.now`, read once for all the messages of one read from a socket. */
export function now(): number {
  if (time === 0) {
    time = Date.now();
    void settled.then(forget);
  }
  return time;
}
