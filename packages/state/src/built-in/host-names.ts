/** Numbers the host names that rows hold, so that a million subscribers at one MME share its name. */
export class HostNames {
  /** Number 0 is the empty name. */
  private readonly names = [''];
  private readonly uses = [0];
  private readonly numbers = new Map<string, number>();
  private readonly unused: number[] = [];

  get size(): number {
    return this.numbers.size;
  }

  has(name: string): boolean {
    return this.numbers.has(name);
  }

  nameOf(number: number): string {
    return this.names[number]!;
  }

  /** Returns the number that a cell must hold for `name`, and lets go of the one that it held. */
  replace(held: number, name: string): number {
    if (this.names[held] === name) return held;
    const number = name === '' ? 0 : (this.numbers.get(name) ?? this.add(name));
    return this.exchange(held, number);
  }

  /** The same, for a name that some cell holds already. */
  exchange(held: number, number: number): number {
    if (number !== 0) this.uses[number]!++;
    if (held !== 0 && --this.uses[held]! === 0) {
      this.numbers.delete(this.nameOf(held));
      this.names[held] = '';
      this.unused.push(held);
    }
    return number;
  }

  private add(name: string): number {
    const number = this.unused.pop() ?? this.names.length;
    this.numbers.set(name, number);
    this.names[number] = name;
    this.uses[number] = 0;
    return number;
  }
}
