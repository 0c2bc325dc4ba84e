import type { Solution, SolutionJson, Table } from "../solve/api.ts";
import type { Attempt } from "../solve/attempt.ts";
import type { Result } from "../solve/results.ts";
import { finiteOrNull } from "../solve/sizes.ts";

const ROWS_PER_CHUNK = 20_000;

interface Presented extends Solution {
  readonly attempt: Attempt;
  readonly results: readonly Result[];
}

export function headOf(outcome: Presented): Omit<SolutionJson, "values"> {
  const { status, iterations, variables, method, finishedBy, backend, warnings, errors, attempt } = outcome;
  const residual = finiteOrNull(outcome.residual);
  const provenance = attempt.model.provenance(attempt.overrides);
  return {
    format: 1,
    status,
    residual,
    ...(outcome.accuracy && { accuracy: outcome.accuracy }),
    iterations,
    variables,
    method,
    finishedBy,
    backend,
    ...provenance,
    warnings,
    errors,
    ...(outcome.skippedChecks && { skippedChecks: outcome.skippedChecks }),
    ...(outcome.search && { search: outcome.search }),
  };
}

export function tableOf({ quantity, domain, values }: Result): Table {
  return {
    index: quantity.indices.map(({ name }) => name),
    rows: Array.from(values, (value, element) => [...domain.labels(element), finiteOrNull(value)]),
  };
}

/** The text of `outcome.toJSON()` in pieces, so that a million rows are never held at once. */
export function* solutionJson(outcome: Presented): Generator<string> {
  yield `${JSON.stringify(headOf(outcome), null, 2).slice(0, -2)},\n  "values": {`;
  for (const [at, result] of outcome.results.entries()) {
    const index = result.quantity.indices.map(({ name }) => name);
    yield `${at > 0 ? "," : ""}\n    ${JSON.stringify(result.name)}: { "index": ${JSON.stringify(index)}, "rows": [`;
    yield* rowsJson(result);
    yield "] }";
  }
  yield "\n  }\n}\n";
}

function* rowsJson({ domain, values }: Result): Generator<string> {
  const columns = domain.sets.map((_, at) => domain.column(at));
  const spelt = domain.sets.map((): string[] => []);
  for (let first = 0; first < values.length; first += ROWS_PER_CHUNK) {
    let chunk = "";
    for (let element = first; element < Math.min(values.length, first + ROWS_PER_CHUNK); element++) {
      chunk += element === 0 ? "[" : ",[";
      for (let at = 0; at < columns.length; at++) {
        const position = columns[at][element];
        spelt[at][position] ??= `${JSON.stringify(domain.sets[at].label(position))},`;
        chunk += spelt[at][position];
      }
      chunk += `${finiteOrNull(values[element])}]`;
    }
    yield chunk;
  }
}
