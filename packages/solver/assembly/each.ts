/**
 * Calls `visit` for 0, 1, … up to `count`. An engine switches to optimised code only between calls, so a long loop that
 * runs once is far quicker this way. There are no closures: `visit` finds its state in its module's variables.
 */
export function each(count: i32, visit: (index: i32) => void): void {
  for (let index = 0; index < count; index++) visit(index);
}
