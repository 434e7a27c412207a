import { MEMORY_NAMES, type MemoryName } from '../subscriber';
import type { RedisClient } from './client';
import { FIRST_SHARD, shardKey } from './keys';
import { LEARNING } from './scripts';

/** Since when all engines have learned each memory. One engine that adds or drops a memory starts it anew for all. */
export class SharedLearning {
  private readonly since = new Map<MemoryName, number>();
  /** Those for which this engine's word replaces what Redis has. */
  private changed = new Set<MemoryName>();
  private hasPolicy = false;

  constructor(private readonly client: RedisClient) {}

  learn(memories: readonly MemoryName[], now: number): void {
    for (const memory of MEMORY_NAMES) {
      const isLearned = memories.includes(memory);
      // An engine that starts with a memory joins the others, who have learned it all along.
      if (this.hasPolicy ? isLearned !== this.since.has(memory) : !isLearned) this.changed.add(memory);
      if (!isLearned) this.since.delete(memory);
      else if (!this.since.has(memory)) this.since.set(memory, now);
    }
    this.hasPolicy = true;
  }

  of(memory: MemoryName): number | undefined {
    return this.since.get(memory);
  }

  async agree(now: number): Promise<void> {
    if (!this.hasPolicy) return;
    const { changed } = this;
    this.changed = new Set();
    const values = MEMORY_NAMES.flatMap((name) => {
      const since = this.since.get(name);
      // If Redis lacks one that has not changed, it has lost its data.
      return [name, since === undefined ? '' : changed.has(name) ? since : now, Number(changed.has(name))];
    });
    try {
      const times = (await this.client.run(LEARNING, [shardKey(FIRST_SHARD)], values)) as (Buffer | null)[];
      for (const [index, memory] of MEMORY_NAMES.entries()) {
        const time = times[index];
        if (time && this.since.has(memory) && !this.changed.has(memory)) this.since.set(memory, Number(String(time)));
      }
    } catch (error) {
      for (const memory of changed) this.changed.add(memory);
      throw error;
    }
  }
}
