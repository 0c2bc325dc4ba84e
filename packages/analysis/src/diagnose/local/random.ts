/** Numbers in (0, 1) from Park and Miller's generator, so that a model always gets the same diagnosis. */
export function randomNumbers(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = (123_456_789 + 7_654_321 * seed) % modulus;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}
