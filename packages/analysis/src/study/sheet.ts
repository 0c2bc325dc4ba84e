import { type Message, parseElement, Refusal, type TableFault } from "@clsc/dsl";
import { DataFile } from "@clsc/tables";
import { argumentError, ModelError } from "../model-error.ts";
import type { CompiledModel } from "../solve/compiled-model.ts";
import type { Rows, Scenario } from "./api.ts";

/** The heading of the column that labels the rows. */
const LABELS = "scenario";

/** A table of scenarios or of observations. It is plain data, so that it can go to another thread. */
export interface Sheet {
  /** What messages call it. */
  readonly source: string;
  /** A row with no label has its number, from 1. */
  readonly names: readonly string[];
  readonly columns: readonly Column[];
  readonly warnings: readonly Message[];
}

export interface Column {
  readonly heading: string;
  /** Where the heading stands: `years.csv, row 1, column C`. */
  readonly place: string;
  /** NaN for an empty cell. */
  readonly values: Float64Array;
}

/** `option` is the name under which the rows were given. */
export async function readSheet(model: CompiledModel, option: string, rows: Rows, sheet?: string): Promise<Sheet> {
  const read = typeof rows === "string" ? await fileSheet(model, rows, sheet) : listSheet(`'${option}'`, rows);
  if (read.names.length === 0) throw argumentError(`${read.source} has no rows.`);
  return read;
}

async function fileSheet({ sources, results }: CompiledModel, path: string, sheet: string | undefined): Promise<Sheet> {
  const content = await sources.files.read(path);
  if (content === undefined) throw argumentError(`There is no file ${path}.`);
  if (typeof content !== "string" && "message" in content) throw argumentError(content.message, content.fix);
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  // A heading that names nothing is the fault to report, and not the text below it.
  const hasNumbers = (heading: string): boolean => results.some(({ name }) => name === parseElement(heading)?.name);
  const outcome = await new DataFile(path, bytes).records({ textColumns: [LABELS], hasNumbers, sheet });
  const worded = (faults: readonly TableFault[], severity: Message["severity"]): Message[] =>
    faults.map(({ message, fix }) => ({ severity, code: "data", message: `${path}, ${message}`, ...(fix && { fix }) }));
  if ("faults" in outcome) throw new ModelError(worded(outcome.faults, "error"));
  const { count, columns, warnings } = outcome.records;
  const labels = columns.find(({ heading }) => heading.toLowerCase() === LABELS);
  return {
    source: path,
    names: Array.from({ length: count }, (_, row) => labels?.texts[row] ?? String(row + 1)),
    columns: columns
      .filter((column) => column !== labels)
      .map(({ heading, headingPlace, values }) => ({ heading, place: `${path}, ${headingPlace}`, values })),
    warnings: worded(warnings, "warning"),
  };
}

function listSheet(source: string, rows: Exclude<Rows, string>): Sheet {
  if (!Array.isArray(rows) || rows.some((row) => typeof row !== "object" || row === null))
    throw argumentError(`${source} must be a file's path, or a list with an object for each row.`);
  const headings = new Set(rows.flatMap((row) => Object.keys(row)));
  headings.delete(LABELS);
  const columns = [...headings].map((heading) => {
    const values = Float64Array.from(rows, (row, at) => {
      const value = (Object.hasOwn(row, heading) ? row[heading] : undefined) ?? Number.NaN;
      if (typeof value === "number") return value;
      throw argumentError(`${source}, row ${at + 1}: ${heading} must be a number, not ${JSON.stringify(value)}.`);
    });
    return { heading, place: source, values };
  });
  return { source, names: rows.map((row, at) => String(row[LABELS] ?? at + 1)), columns, warnings: [] };
}

/** Each row with what it sets. A column's name is its parameter's. */
export function scenariosOf(
  names: readonly string[],
  columns: readonly (Column & { readonly name: string })[],
): Scenario[] {
  return names.map((name, row) => {
    const filled = columns.filter(({ values }) => !Number.isNaN(values[row]));
    return { name, set: Object.fromEntries(filled.map((column) => [column.name, column.values[row]])) };
  });
}

/** Says where the text stands that `work` finds fault with. */
export function atPlace<Result>(place: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    const faults = thrown instanceof Refusal ? thrown.diagnostics : thrown instanceof ModelError ? thrown.messages : [];
    if (place === undefined || faults.length === 0) throw thrown;
    throw argumentError(`${place}: ${faults[0].message}`, faults[0].fix);
  }
}

/** `meanings` has what each column names, in a spelling that is the same for two ways of writing it. */
export function refuseRepeats(columns: readonly Column[], meanings: readonly { readonly name: string }[]): void {
  const names = meanings.map(({ name }) => name);
  const second = names.findIndex((name, at) => names.indexOf(name) < at);
  if (second >= 0) throw argumentError(`${columns[second].place}: ${names[second]} heads two columns.`);
}
