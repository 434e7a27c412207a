import type { Database, Transaction } from './open';

/** PostgreSQL's advisory locks. Consoles of two releases may share a database for a moment, so the numbers stay. */
const LOCKS = {
  /** Whatever decides what engines run. `Turns` takes it. */
  promotions: 33309n,
  /** Counting the versions that are not archived, before adding one. */
  places: 33310n,
  /** Changes to controls, tokens and traces, since each depends on what others there are. */
  fleet: 3868n,
  /** Changing an alarm or writing a notice, so that notices appear in the order of their ids. */
  alarms: 8632n,
  /** Deleting archives and changing export jobs, so that no archive goes just as a job comes to need it. */
  logs: 0x726f616d6c6f6773n,
  /** Changes to outlets, whose number is limited. */
  outlets: 0x6f75746cn,
};

type Lock = keyof typeof LOCKS;

/** Waits for the lock, and holds it until the transaction ends. */
export const takeTurn = (transaction: Transaction, lock: Lock) =>
  transaction.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS[lock]}::bigint)`;

/** A transaction that begins with the lock, and so sees what its last holder left. */
export const inTurn = <Result>(
  database: Database,
  lock: Lock,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> =>
  database.$transaction(async (transaction) => {
    await takeTurn(transaction, lock);
    return work(transaction);
  });
