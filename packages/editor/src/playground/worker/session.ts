import { argumentError, compileText, type LoadedModel, type Outcome, type Overrides } from "@clsc/analysis";
import { plural } from "@clsc/dsl";
import { conditionsHtml, FormatLimitError, type Pieces, solutionFile, solutionSections } from "@clsc/report";
import type { Findings, Job, Progress } from "../protocol.ts";
import type { Source } from "../work.ts";
import { parameterViews } from "./parameters.ts";

export interface Turn {
  readonly set: Overrides;
  readonly signal: AbortSignal;
  readonly tell: (progress: Progress) => void;
}

interface Compiled {
  readonly model: LoadedModel;
  /** What it was loaded with, which holds for all its solves. */
  readonly set: Overrides;
  readonly conditions: string;
}

/** Does the jobs for one version of a model and its files. It compiles once, and keeps the last answer. */
export class Session {
  private compiled: Compiled | undefined;
  private solved: { readonly key: string; readonly outcome: Outcome } | undefined;

  constructor(private readonly source: Source) {}

  async run(job: Job, turn: Turn): Promise<Findings | Blob> {
    const compiled = await this.compile(turn);
    const { model, conditions } = compiled;
    const set = beyond(compiled.set, turn.set);
    if (job.kind === "file") {
      const outcome = await this.solve(model, set, turn);
      return blobOf(() => solutionFile(outcome, job.format));
    }
    if (job.kind === "sweep") throw argumentError("Sweeps are not available.");
    const parameters = parameterViews(model, set, [...Object.keys(turn.set), ...job.picked]);
    turn.tell({ kind: "compiled", parameters, conditions });
    return findingsOf(await this.solve(model, set, turn));
  }

  /** It is loaded with the overrides, since the model may be far larger without them, or have mistakes. */
  private async compile({ set, tell }: Turn): Promise<Compiled> {
    if (this.compiled && Object.keys(this.compiled.set).every((name) => Object.hasOwn(set, name))) return this.compiled;
    [this.compiled, this.solved] = [undefined, undefined];
    tell({ kind: "step", text: "Compiling" });
    const { path, text, files } = this.source;
    const model = await compileText(text, { path, files: Object.fromEntries(files), set });
    this.compiled = { model, set, conditions: conditionsHtml(model.program) };
    return this.compiled;
  }

  /** Always from the model's own start, so that the answer is that of `clsc solve`, whatever was tried before. */
  private async solve(model: LoadedModel, set: Overrides, { signal, tell }: Turn): Promise<Outcome> {
    const key = JSON.stringify(set);
    if (this.solved?.key === key) return this.solved.outcome;
    tell({ kind: "step", text: "Solving" });
    const outcome = await model.solve({
      set,
      signal,
      onIteration: ({ iteration, residual }) =>
        tell({ kind: "step", text: `Solving: iteration ${iteration}, residual ${residual.toExponential(1)}` }),
    });
    if (outcome.status !== "interrupted") this.solved = { key, outcome };
    return outcome;
  }
}

/** What must follow `loaded` to give `wanted`, which names all that it names. A repeat could cost a compilation. */
function beyond(loaded: Overrides, wanted: Overrides): Overrides {
  const [before, after] = [Object.entries(loaded), Object.entries(wanted)];
  const first = after.findIndex(([name, value], at) => before[at]?.[0] !== name || before[at][1] !== value);
  return first < 0 ? {} : Object.fromEntries(after.slice(first));
}

function findingsOf(outcome: Outcome): Findings {
  const { status, variables, iterations, residual, backend, errors, warnings } = outcome;
  const gap = Number.isFinite(residual) ? `, residual ${residual.toExponential(1)}` : "";
  return {
    isSolved: status === "solved",
    summary: `${plural(variables, "variable")}, ${plural(iterations, "iteration")}${gap} (${backend} back end)`,
    messages: [...errors, ...warnings],
    sections: status === "solved" ? solutionSections(outcome) : [],
  };
}

function blobOf(content: () => Pieces): Blob {
  try {
    return new Blob([...content()] as BlobPart[]);
  } catch (thrown) {
    throw thrown instanceof FormatLimitError ? argumentError(`The file cannot be written: ${thrown.message}.`) : thrown;
  }
}
