import { matcherOf } from '../transport/address-list';

/** Those who have yet to send a CER, oldest first, and who goes when there are too many. */
export class WaitingRoom<Stranger extends { readonly address: string }> {
  private readonly all = new Set<Stranger>();
  /** At addresses that no peer has. They will be refused whatever they send. */
  private readonly hopeless = new Set<Stranger>();
  private readonly byAddress = new Map<string, Set<Stranger>>();
  private isExpected = matcherOf([]);

  get size(): number {
    return this.all.size;
  }

  [Symbol.iterator](): Iterator<Stranger> {
    return this.all.values();
  }

  /** The addresses and blocks of all peers. */
  expect(addresses: readonly string[]): void {
    this.isExpected = matcherOf(addresses);
  }

  has(stranger: Stranger): boolean {
    return this.all.has(stranger);
  }

  add(stranger: Stranger): void {
    const { address } = stranger;
    this.all.add(stranger);
    if (!this.isExpected(address)) this.hopeless.add(stranger);
    else this.byAddress.set(address, (this.byAddress.get(address) ?? new Set()).add(stranger));
  }

  delete(stranger: Stranger): void {
    this.all.delete(stranger);
    this.hopeless.delete(stranger);
    const neighbours = this.byAddress.get(stranger.address);
    if (neighbours?.delete(stranger) && neighbours.size === 0) this.byAddress.delete(stranger.address);
  }

  /** Always the oldest of its kind, so that a peer that sends its CER at once gets in beside a flood at its own address. */
  firstToGo(): [stranger: Stranger, why: string] {
    const [hopeless] = this.hopeless;
    if (hopeless) return [hopeless, 'at an address that no peer has'];
    let most = new Set<Stranger>();
    for (const neighbours of this.byAddress.values()) if (neighbours.size > most.size) most = neighbours;
    return [most.values().next().value!, 'at the address with the most'];
  }
}
