import type { Outcome } from "@clsc/analysis";
import type { Program } from "@clsc/dsl";
import { accountsPart } from "../html/accounts.ts";
import { MATHS_STYLE } from "../html/generated/maths-style.ts";
import { PART_STYLE } from "../html/style.ts";
import { drawTrades, type NetworkPicture } from "../network/pictures.ts";
import { conditionsOf } from "./page.ts";
import { SolutionReader } from "./read.ts";

// Parts of the report, for another page to show. They need no DOM. Each is empty where the model has no such part.

/** The parts that are HTML go inside an element of the class `clsc-report`. */
export const REPORT_STYLE: string = PART_STYLE + MATHS_STYLE;

export function networkPictures(outcome: Outcome): NetworkPicture[] {
  return drawTrades(new SolutionReader(outcome).trades());
}

export function accountsHtml(outcome: Outcome): string {
  return accountsPart(new SolutionReader(outcome).tiers())?.text ?? "";
}

export function conditionsHtml(program: Pick<Program, "model" | "derivation">): string {
  return conditionsOf(program)?.text ?? "";
}
