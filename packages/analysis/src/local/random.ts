import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Seeded numbers from 0 up to 1, so that a model always gets the same diagnosis. */
export function randomNumbers(seed: number): () => number {
  const generator = xoroshiro128plus(seed);
  // Small seeds begin with nearly the same numbers.
  generator.jump();
  return () => uniformFloat32(generator);
}
