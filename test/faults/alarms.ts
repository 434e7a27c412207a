import type { Deployment } from './deployment';
import { until } from './wait';

type Console = Deployment['console'];

const list = async (console: Console, query: string) => (await console.api('GET', `/alarms?limit=1000&${query}`)).items;

/** The steady abuses raise these, whatever else happens. */
const isOfAbuse = ({ name }) => name.startsWith('FirstFindingBy');

export const untilRaised = (console: Console, name: string, engine: string) =>
  until(
    `${name} is raised for ${engine}`,
    async () => (await list(console, `name=${name}&engine=${engine}`)).length > 0,
  );

export const untilCleared = (console: Console, name: string, engine: string) =>
  until(
    `${name} has cleared for ${engine}`,
    async () => (await list(console, `name=${name}&engine=${engine}`)).length === 0,
  );

export const activeAlarms = async (console: Console): Promise<string[]> =>
  (await list(console, 'state=active')).filter((alarm) => !isOfAbuse(alarm)).map(({ name }) => name);

/** Gives the way to ask which alarms have been raised since, for these engines or for the console itself. */
export async function watchAlarms(console: Console, engines: string[]): Promise<() => Promise<string[]>> {
  const read = async () =>
    (await list(console, 'state=all')).filter(
      (alarm) => !isOfAbuse(alarm) && [null, ...engines].includes(alarm.engine),
    );
  const before = new Map((await read()).map(({ id, timesRaised }) => [id, timesRaised]));
  return async () => [
    ...new Set<string>(
      (await read()).filter(({ id, timesRaised }) => before.get(id) !== timesRaised).map(({ name }) => name),
    ),
  ];
}
