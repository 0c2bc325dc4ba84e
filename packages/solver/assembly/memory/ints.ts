/** An unchecked array of i32: a bare address, with no length. */
@unmanaged
export class Ints {
  @inline
  @operator("[]")
  get(index: i32): i32 {
    return load<i32>(this.address(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i32): void {
    store<i32>(this.address(index), value);
  }

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + ((index as usize) << 2);
  }

  /** The part from `index` on. */
  @inline
  from(index: i32): Ints {
    return changetype<Ints>(this.address(index));
  }

  /** Returns an item, and raises it by `step`. */
  @inline
  advance(index: i32, step: i32): i32 {
    const before = this[index];
    this[index] = before + step;
    return before;
  }

  /** Sets the first `count` items to 0 or −1, whose bytes are all alike. */
  reset(count: i32, value: i32): Ints {
    memory.fill(this.address(0), value as u8, (count as usize) << 2);
    return this;
  }

  /** Replaces each of the first `count` items by the sum up to it, and returns the total. */
  accumulate(count: i32): i32 {
    let sum = 0;
    for (let index = 0; index < count; index++) {
      sum += this[index];
      this[index] = sum;
    }
    return sum;
  }
}

export const NO_INTS: Ints = changetype<Ints>(0);
