import type { Stretch } from "@clsc/analysis/sweep";

/** The points that nobody has begun. The main thread takes them one by one from the front, and the others from the back. */
export class Backlog {
  private readonly stretches: { first: number; end: number }[] = [];

  constructor(stretches: readonly Stretch[]) {
    for (const stretch of stretches) this.add(stretch);
  }

  get count(): number {
    return this.stretches.reduce((sum, { first, end }) => sum + end - first, 0);
  }

  get front(): Stretch | undefined {
    return this.stretches.length === 0 ? undefined : { ...this.stretches[0] };
  }

  add({ first, end }: Stretch): void {
    if (first < end) this.stretches.push({ first, end });
  }

  /** Takes this position if it is the next at the front. */
  claim(position: number): boolean {
    const [front] = this.stretches;
    if (front?.first !== position) return false;
    if (++front.first === front.end) this.stretches.shift();
    return true;
  }

  takeBack(most: number): Stretch | undefined {
    const back = this.stretches.pop();
    if (back === undefined) return undefined;
    const first = Math.max(back.first, back.end - most);
    this.add({ first: back.first, end: first });
    return { first, end: back.end };
  }
}
