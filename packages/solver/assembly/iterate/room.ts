import * as at from "../layout";
import { allot, ints } from "../memory/allocate";
import { KRYLOV_VECTORS } from "./bicgstab";
import { FOREST_TABLES } from "./forest";
import { BUCKETS, LINK_BYTES } from "./links";

export function allotForIteration(): void {
  let coreSize = 0;
  for (let front = 0; front < at.frontCount; front++) coreSize += at.pivotCounts[front];
  const vectorBytes = (coreSize as u64) << 3;
  at.spread = allot((at.order as u64) << 3);
  at.schurDiagonal = allot(vectorBytes);
  at.forestPivots = allot(vectorBytes);
  at.krylov = allot(KRYLOV_VECTORS * vectorBytes);
  at.links = allot(LINK_BYTES * ((at.order - coreSize) as u64));
  at.buckets = ints(BUCKETS);
  at.forest = ints(FOREST_TABLES * coreSize);
}
