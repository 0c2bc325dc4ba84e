import type { Overrides, SweepRange } from "@clsc/analysis";
import type { Message } from "@clsc/dsl";
import type { Format, Section } from "@clsc/report";
import type { Source } from "./work.ts";

// What the page and its worker say to one another. The worker has one job at a time.

/** One element of a parameter, or many that are set together. */
export interface Control {
  /** As in `--set`. */
  readonly name: string;
  /** The least and the greatest of its values. */
  readonly low: number;
  readonly high: number;
}

export interface ParameterView {
  readonly name: string;
  readonly description?: string;
  /** Sets, subscripts or tests depend on it, so that a change compiles the model again. */
  readonly isStructural: boolean;
  readonly controls: readonly Control[];
  /** Each subscript's set, with its first labels. */
  readonly subscripts: readonly { readonly set: string; readonly labels: readonly string[] }[];
  /** Why an element that was asked for is not among the controls. */
  readonly fault?: string;
}

export interface Findings {
  readonly isSolved: boolean;
  readonly summary: string;
  readonly messages: readonly Message[];
  /** Parts of the report, in whose markup users' text is escaped. */
  readonly sections: readonly Section[];
}

export interface NamedRange extends SweepRange {
  readonly name: string;
}

export type Job =
  /** `picked` are selections that are to have a control, beside the usual ones. */
  | { readonly kind: "solve"; readonly picked: readonly string[] }
  | { readonly kind: "sweep"; readonly range: NamedRange }
  /** Of the sweep over this range, or else of the equilibrium. */
  | { readonly kind: "file"; readonly format: Format; readonly range?: NamedRange };

export type AnswerTo<Asked extends Job> = Asked extends { kind: "file" } ? Blob : Findings;

export type Progress =
  | { readonly kind: "step"; readonly text: string }
  | { readonly kind: "compiled"; readonly parameters: readonly ParameterView[]; readonly conditions: string };

export type ToWorker =
  /** The source is left out if it is the same as for the last job. */
  | { readonly kind: "start"; readonly job: Job; readonly set: Overrides; readonly source?: Source }
  | { readonly kind: "abort" };

export type FromWorker =
  | Progress
  | { readonly kind: "answer"; readonly answer: Findings | Blob }
  /** After a crash the worker is not to be used again. */
  | { readonly kind: "failure"; readonly messages: readonly Message[]; readonly isCrash: boolean };
