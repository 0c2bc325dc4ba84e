import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Uniform numbers in [0, 1) that follow from a seed, so that a solve repeats exactly. */
export function uniformNumbers(seed: number): () => number {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds begin alike.
  generator.jump();
  return () => uniformFloat64(generator);
}
