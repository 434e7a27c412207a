import pg from 'pg';
import { settingsFor } from './connection';

/** Any number that no other lock on the database uses. The schema is its second half. */
const LOCK = '26665, hashtext(current_schema())';
const RETRY_MS = 1_000;

/** Holds a shared lock until the function that it resolves to is called, so that a restore can tell that a console runs. */
export async function showPresence(url: string): Promise<() => void> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let isOver = false;
  async function hold(): Promise<void> {
    const own = (client = new pg.Client(settingsFor(url)));
    own.on('error', () => {});
    own.once('end', () => (retry = isOver ? undefined : setTimeout(() => void hold(), RETRY_MS)));
    try {
      await own.connect();
      await own.query(`SELECT pg_advisory_lock_shared(${LOCK})`);
    } catch {
      void own.end();
    }
  }
  await hold();
  return () => {
    isOver = true;
    clearTimeout(retry);
    void client.end();
  };
}

/** Whether no console uses this schema. If so, none can until the transaction ends. */
export async function excludeConsoles(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ alone: boolean }>(`SELECT pg_try_advisory_xact_lock(${LOCK}) AS alone`);
  return rows[0]?.alone === true;
}
