/** A map that forgets. An entry stays until at least `most` later ones are there with it. */
export class Recent<Value> {
  private young = new Map<number, Value>();
  private old = new Map<number, Value>();

  constructor(private readonly most: number) {}

  get(key: number): Value | undefined {
    return this.young.get(key) ?? this.old.get(key);
  }

  set(key: number, value: Value): void {
    if (this.young.size >= this.most) [this.old, this.young] = [this.young, new Map<number, Value>()];
    this.young.set(key, value);
  }

  delete(key: number): void {
    this.young.delete(key);
    this.old.delete(key);
  }
}
