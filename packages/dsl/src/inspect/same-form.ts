import type { System } from "../compile/system.ts";
import type { Block, Stage } from "../evaluate/stage.ts";
import { keyOf } from "../model/key.ts";

function pairwise<Item>(a: ArrayLike<Item>, b: ArrayLike<Item>, isSame: (a: Item, b: Item) => boolean): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!isSame(a[at], b[at])) return false;
  return true;
}

function isSameBlock(a: Block, b: Block): boolean {
  return (
    keyOf(a.formula) === keyOf(b.formula) &&
    pairwise(a.site.targets, b.site.targets, Object.is) &&
    pairwise(a.inputs, b.inputs, (first, second) => pairwise(first.slots, second.slots, Object.is))
  );
}

function isSameStage(a: Stage, b: Stage): boolean {
  return (
    a.count === b.count && pairwise(a.base ?? [], b.base ?? [], Object.is) && pairwise(a.blocks, b.blocks, isSameBlock)
  );
}

/** Whether two fresh compilations of one program differ in nothing but the values of their overrides. */
export function haveSameForm(a: System, b: System): boolean {
  const [first, second] = [a, b].map(({ instance }) => instance.store.numbers);
  return (
    pairwise(first, second, Object.is) && pairwise(a.instance.lowering.stages, b.instance.lowering.stages, isSameStage)
  );
}
