import type { DrawOptions, SweepJson, SweepOptions } from "@clsc/analysis";
import type { ModelFlags, SolverFlags } from "../commands/options.ts";
import type { OutFlags } from "../out/out-file.ts";

export interface MergeFlags extends OutFlags {
  readonly json?: boolean;
}

export interface SweepFlags
  extends ModelFlags,
    SolverFlags,
    MergeFlags,
    Partial<Pick<SweepOptions, "vary" | "only" | "thresholds">>,
    Partial<Pick<DrawOptions, "draw" | "draws" | "seed" | "shares">> {
  readonly scenarios?: string;
  readonly sheet?: string;
  readonly resume?: boolean;
  readonly jobs?: number;
  readonly shard?: SweepJson["shard"];
}
