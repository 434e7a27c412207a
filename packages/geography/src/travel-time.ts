import longest from './data/longest.json' with { type: 'json' };

/** The largest LTE cell. A phone between two coasts can be this far from each, and hear both. */
export const RADIO_REACH_KM = 100;

/** The least time between two networks whose territories lie `km` apart, rounded down. */
export const minutesToTravel = (km: number, kmPerHour: number): number =>
  Math.floor((Math.max(0, km - 2 * RADIO_REACH_KM) * 60) / kmPerHour);

/** The time of the two places that lie furthest apart. */
export const longestMinutes = (kmPerHour: number): number => minutesToTravel(longest.km, kmPerHour);
