import type { Model } from "./api.ts";
import type { Fit, FitOptions } from "./fit/api.ts";
import { solveAndCheck } from "./pipeline.ts";
import type { Outcome } from "./present/outcome.ts";
import type { Sensitivity, SensitivityOptions } from "./sensitivity/api.ts";
import type { SolveOptions } from "./solve/api.ts";
import { CompiledModel } from "./solve/compiled-model.ts";
import type { DrawOptions, ScenarioOptions, Sweep, SweepOptions } from "./sweep/api.ts";

/** All that can be asked of a model. Each study's code is loaded when it is first wanted. */
export class LoadedModel extends CompiledModel implements Model {
  solve(options: SolveOptions = {}): Promise<Outcome> {
    return this.exclusively(() => solveAndCheck(this, options));
  }

  sweep(options: SweepOptions | ScenarioOptions | DrawOptions): Promise<Sweep> {
    return this.exclusively(async () => (await import("./sweep/sweep.ts")).sweep(this, options));
  }

  fit(options: FitOptions): Promise<Fit> {
    return this.exclusively(async () => (await import("./fit/fit.ts")).fit(this, options));
  }

  sensitivity(options: SensitivityOptions): Promise<Sensitivity> {
    return this.exclusively(async () => (await import("./sensitivity/sensitivity.ts")).sensitivity(this, options));
  }
}
