import { argumentError, compileText, type LoadedModel, type Outcome, type Overrides, type Sweep } from "@clsc/analysis";
import { conditionsHtml, FormatLimitError, type Pieces, solutionFile, sweepFile } from "@clsc/report";
import type { Findings, Job, NamedRange, Progress } from "../protocol.ts";
import type { Source } from "../work.ts";
import { solveFindings, sweepFindings } from "./findings.ts";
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

/** Does the jobs for one version of a model and its files. It compiles once, and keeps its last answers. */
export class Session {
  private compiled: Compiled | undefined;
  private solved: { readonly key: string; readonly outcome: Outcome } | undefined;
  private swept: { readonly key: string; readonly sweep: Sweep } | undefined;

  constructor(private readonly source: Source) {}

  async run(job: Job, turn: Turn): Promise<Findings | Blob> {
    const compiled = await this.compile(turn);
    const { model, conditions } = compiled;
    const set = beyond(compiled.set, turn.set);
    if (job.kind === "sweep") return sweepFindings(await this.sweep(model, set, job.range, turn), model);
    if (job.kind === "file" && job.range !== undefined) {
      const sweep = await this.sweep(model, set, job.range, turn);
      return blobOf(() => sweepFile(sweep.toJSON(), job.format, model));
    }
    if (job.kind === "file") {
      const outcome = await this.solve(model, set, turn);
      return blobOf(() => solutionFile(outcome, job.format));
    }
    const parameters = parameterViews(model, set, [...Object.keys(turn.set), ...job.picked]);
    turn.tell({ kind: "compiled", parameters, conditions });
    return solveFindings(await this.solve(model, set, turn));
  }

  /** It is loaded with the overrides, since the model may be far larger without them, or have mistakes. */
  private async compile({ set, tell }: Turn): Promise<Compiled> {
    if (this.compiled && Object.keys(this.compiled.set).every((name) => Object.hasOwn(set, name))) return this.compiled;
    [this.compiled, this.solved, this.swept] = [undefined, undefined, undefined];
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

  private async sweep(model: LoadedModel, set: Overrides, range: NamedRange, { signal, tell }: Turn): Promise<Sweep> {
    const key = JSON.stringify([set, range]);
    if (this.swept?.key === key) return this.swept.sweep;
    const { name, ...values } = range;
    const sweep = await model.sweep({
      vary: { [name]: values },
      set,
      backend: "wasm",
      signal,
      onProgress: (done, total) => tell({ kind: "step", text: `Sweeping: ${done} of ${total}` }),
    });
    if (sweep.status !== "interrupted") this.swept = { key, sweep };
    return sweep;
  }
}

/** What must follow `loaded` to give `wanted`, which names all that it names. A repeat could cost a compilation. */
function beyond(loaded: Overrides, wanted: Overrides): Overrides {
  const [before, after] = [Object.entries(loaded), Object.entries(wanted)];
  const first = after.findIndex(([name, value], at) => before[at]?.[0] !== name || before[at][1] !== value);
  return first < 0 ? {} : Object.fromEntries(after.slice(first));
}

function blobOf(content: () => Pieces): Blob {
  try {
    return new Blob([...content()] as BlobPart[]);
  } catch (thrown) {
    throw thrown instanceof FormatLimitError ? argumentError(`The file cannot be written: ${thrown.message}.`) : thrown;
  }
}
