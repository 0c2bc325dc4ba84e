import type { Outcome } from "@clsc/analysis";
import type { Program } from "@clsc/dsl";
import { MATHS_STYLE } from "../html/generated/maths-style.ts";
import { type Section, sectionsOf } from "../html/page.ts";
import { PART_STYLE } from "../html/style.ts";
import { conditionsOf, valueSections } from "./page.ts";

// Parts of the report, for another page to show inside an element of the class `clsc-report`. They need no DOM.

export const REPORT_STYLE: string = PART_STYLE + MATHS_STYLE;

/** The results, the network, the accounts and so on, as far as the model has them. */
export function solutionSections(outcome: Outcome): Section[] {
  return sectionsOf(valueSections(outcome));
}

export function conditionsHtml(program: Pick<Program, "model" | "derivation">): string {
  return conditionsOf(program)?.text ?? "";
}
