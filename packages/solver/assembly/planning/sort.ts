import { Ints, NO_INTS } from "../memory/ints";

/** Shell's sort, into rising order or, given `sizes`, by falling size first. */
export function sort(items: Ints, count: i32, sizes: Ints = NO_INTS): void {
  let gap = 1;
  while (gap < count / 4) gap = 2 * gap + (gap >> 2) + 1;
  for (; gap > 0; gap = gap === 2 ? 1 : (((4 * (gap as i64)) / 9) as i32)) {
    for (let next = gap; next < count; next++) {
      const item = items[next];
      let place = next;
      for (; place >= gap && precedes(item, items[place - gap], sizes); place -= gap) items[place] = items[place - gap];
      items[place] = item;
    }
  }
}

function precedes(first: i32, second: i32, sizes: Ints): bool {
  return sizes === NO_INTS || sizes[first] === sizes[second] ? first < second : sizes[first] > sizes[second];
}
