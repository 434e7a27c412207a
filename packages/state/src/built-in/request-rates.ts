/** How many requests of each kind each peer has sent in the present second. */
export class RequestRates {
  private second = 0;
  private readonly byPeer = new Map<string, Map<string, number>>();

  count(peer: string, kind: string, now: number): number {
    const second = Math.floor(now / 1000);
    if (second !== this.second) this.byPeer.clear();
    this.second = second;

    let counts = this.byPeer.get(peer);
    if (!counts) this.byPeer.set(peer, (counts = new Map<string, number>()));
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return count;
  }

  soFar(peer: string, kind: string, now: number): number {
    return Math.floor(now / 1000) === this.second ? (this.byPeer.get(peer)?.get(kind) ?? 0) : 0;
  }
}
