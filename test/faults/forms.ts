/** How hard and how long the faults are played. */
export interface Form {
  readonly visitsPerSecond: number;
  /** Of traffic before a fault, and again after the recovery. */
  readonly steadyMs: number;
  /** How long a killed process stays away. */
  readonly outageMs: number;
  readonly redisTimeoutMs: number;
  /** Keeps an HSS or an engine away until its alarm is raised, which takes up to 40 s. */
  readonly awaitsSlowAlarms: boolean;
  /** Holds the product to its bounds in time, which a busy machine cannot keep. */
  readonly isTimed: boolean;
}

export const FULL: Form = {
  visitsPerSecond: 50,
  steadyMs: 5_000,
  outageMs: 10_000,
  redisTimeoutMs: 100,
  awaitsSlowAlarms: true,
  isTimed: true,
};

export const QUICK: Form = {
  visitsPerSecond: 10,
  steadyMs: 500,
  outageMs: 1_000,
  redisTimeoutMs: 1_000,
  awaitsSlowAlarms: false,
  isTimed: false,
};

export const SOAK: Form = { ...QUICK, visitsPerSecond: 15, steadyMs: 5_000, outageMs: 3_000 };
