/** A net change below this share of its parts' changes is their cancelling. */
const CANCELLED = 1e-6;

/** How a total of flows changes on the way to each of some other equilibria. Its parts may move while it stays. */
export class Drift {
  private readonly net: number[] = [];
  private readonly gross: number[] = [];

  add(other: number, change: number, size = Math.abs(change)): void {
    this.net[other] = (this.net[other] ?? 0) + change;
    this.gross[other] = (this.gross[other] ?? 0) + size;
  }

  include({ net, gross }: Drift): void {
    for (const [other, change] of net.entries()) this.add(other, change, gross[other]);
  }

  get moves(): boolean {
    return this.net.some((change, other) => Math.abs(change) > CANCELLED * this.gross[other]);
  }
}
