// Halton's low-discrepancy sequence, scrambled so that each point is uniform while the points together stay evenly
// spread. Journals and shards rely on a seed always giving the same points, so nothing here may change them.
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

/** The points are evenly spread up to this many. Within a cell of that fineness they lie at random. */
const FINEST = 2 ** 17;
const WORD = 2 ** 32;

/** The scramble of one digit: a permutation, and then a shift that depends on the digits before it. */
interface Digit {
  readonly permutation: readonly number[];
  readonly key: number;
}

/** One coordinate of the sequence. It writes a point's number in a prime base, and mirrors it about the point. */
export class Coordinate {
  private readonly digits: Digit[] = [];
  private readonly lastKey: number;

  constructor(
    private readonly base: number,
    random: RandomGenerator,
  ) {
    for (let cells = 1; cells < FINEST; cells *= base)
      this.digits.push({ permutation: shuffled(base, random), key: random.next() });
    this.lastKey = random.next();
  }

  /** Between 0 and 1, and never either. */
  at(point: number): number {
    const { base } = this;
    let [cell, cells] = [0, 1];
    for (const { permutation, key } of this.digits) {
      const digit = permutation[Math.floor(point / cells) % base];
      cell = cell * base + ((digit + hash(key, point % cells)) % base);
      cells *= base;
    }
    return (cell + (hash(this.lastKey, point) + 0.5) / WORD) / cells;
  }
}

/** `count` sequences that are scrambled independently. More dimensions leave the first ones as they were. */
export function haltonSequences(count: number, dimensions: number, seed: number): Coordinate[][] {
  const random = mersenne(seed);
  const sequences = Array.from({ length: count }, (): Coordinate[] => []);
  for (const base of primes(dimensions)) for (const sequence of sequences) sequence.push(new Coordinate(base, random));
  return sequences;
}

function primes(count: number): number[] {
  const found: number[] = [];
  for (let next = 2; found.length < count; next++) if (found.every((prime) => next % prime !== 0)) found.push(next);
  return found;
}

function shuffled(count: number, random: RandomGenerator): number[] {
  const order = Array.from({ length: count }, (_, at) => at);
  for (let last = count - 1; last > 0; last--) {
    const other = uniformInt(random, 0, last);
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}

/** A random word for each value, by MurmurHash3's mixing. A generator would have to run through all before it. */
function hash(key: number, value: number): number {
  let word = key ^ Math.imul(value, 0x9e3779b1);
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}
