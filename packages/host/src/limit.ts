/** A number that a flag sets. */
export interface Limit {
  readonly flag: string;
  readonly description: string;
  readonly default: number;
  readonly min: number;
  readonly max: number;
}

export const limit = (flag: string, description: string, value: number, min: number, max: number): Limit => ({
  flag,
  description,
  default: value,
  min,
  max,
});

export const limitsWithDefaults = <Key extends string>(
  limits: Record<Key, Limit>,
  given: Partial<Record<Key, number>> = {},
): Record<Key, number> =>
  Object.fromEntries(
    Object.entries<Limit>(limits).map(([key, limit]) => [key, given[key as Key] ?? limit.default]),
  ) as Record<Key, number>;
