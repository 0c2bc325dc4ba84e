// Unchecked access to arrays in linear memory. A quad is four consecutive f64.

export const QUAD: usize = 32;

export function int(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((index as usize) << 2), value);
}

export function realAt(array: usize, index: i32): usize {
  return array + ((index as usize) << 3);
}

export function real(array: usize, index: i32): f64 {
  return load<f64>(array + ((index as usize) << 3));
}

export function setReal(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((index as usize) << 3), value);
}

export function addReal(array: usize, index: i32, value: f64): void {
  const at = array + ((index as usize) << 3);
  store<f64>(at, load<f64>(at) + value);
}

export function addRun(to: usize, from: usize, count: i32): void {
  const pairBytes = ((count & ~1) as usize) << 3;
  for (let offset: usize = 0; offset < pairBytes; offset += 16) {
    v128.store(to + offset, f64x2.add(v128.load(to + offset), v128.load(from + offset)));
  }
  if (count & 1) addReal(to, count - 1, real(from, count - 1));
}

export function swapReals(first: usize, second: usize): void {
  const kept = load<f64>(first);
  store<f64>(first, load<f64>(second));
  store<f64>(second, kept);
}

export function copyQuad(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
}

/** to −= factor · from */
export function subtractQuad(to: usize, from: usize, factor: v128): void {
  v128.store(to, f64x2.sub(v128.load(to), f64x2.mul(factor, v128.load(from))));
  v128.store(to, f64x2.sub(v128.load(to, 16), f64x2.mul(factor, v128.load(from, 16))), 16);
}

export function isZeroPair(low: v128, high: v128): bool {
  return !v128.any_true(v128.or(f64x2.ne(low, f64x2.splat(0)), f64x2.ne(high, f64x2.splat(0))));
}
