import type { Command } from "commander";
import { bomOption, outOption } from "../out/out-file.ts";
import type { MergeFlags } from "../sweep/flags.ts";

export function addMerge(program: Command): void {
  program
    .command("merge")
    .description("join the shards of a sweep")
    .argument("<FILE...>", "what each 'clsc sweep --shard K/N' wrote, in any order")
    .addOption(outOption(["tex"]))
    .addOption(bomOption())
    .option("--json", "print one JSON object")
    .addHelpText(
      "after",
      `
Example:
  parallel clsc sweep xu-cao-2016 --vary "rho[p2]=0:2000:1" --shard {}/4 --out part-{}.json ::: 1 2 3 4
  clsc merge part-*.json --out rho.csv`,
    )
    .action(async (paths: string[], flags: MergeFlags) => (await import("../sweep/merge.ts")).runMerge(paths, flags));
}
