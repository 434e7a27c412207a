/** A map that forgets. An entry stays for at least `lifeMs`, unless `most` others are set after it. */
export class Recent<Value> {
  private young = new Map<number, Value>();
  private old = new Map<number, Value>();
  private since = 0;

  constructor(
    private readonly lifeMs: number,
    private readonly most: number,
  ) {}

  get(key: number): Value | undefined {
    return this.young.get(key) ?? this.old.get(key);
  }

  set(key: number, value: Value, now: number): void {
    if (now - this.since > this.lifeMs || this.young.size >= this.most) {
      [this.old, this.young] = [this.young, new Map<number, Value>()];
      this.since = now;
    }
    this.young.set(key, value);
  }

  delete(key: number): void {
    this.young.delete(key);
    this.old.delete(key);
  }
}
