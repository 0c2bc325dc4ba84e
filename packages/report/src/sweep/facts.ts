import type { SweepJson } from "@clsc/analysis";
import type { Facts } from "../files/table.ts";
import { messageFacts, provenanceFacts } from "../record.ts";

export function sweepFacts(sweep: SweepJson): Facts {
  const { status, points, parameters, shard, options, warnings, draws } = sweep;
  return [
    ...provenanceFacts(sweep),
    ["status", status],
    ...parameters.map(({ name }) => ["varied", draws ? `${name}=${draws.distributions[name]}` : name] as const),
    ...Object.entries(draws === undefined ? {} : { draws: draws.count, seed: draws.seed }),
    ["points", points.length],
    ...(shard === undefined ? [] : [["shard", `${shard.part}/${shard.of}`] as const]),
    ...Object.entries(options).map(([name, value]) => [name, typeof value === "number" ? value : `${value}`] as const),
    ...messageFacts(warnings),
  ];
}
