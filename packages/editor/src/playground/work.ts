import { type Files, memoryFiles, type Overrides } from "@clsc/analysis";
import { strFromU8, strToU8 } from "fflate";

/** A model with all that it reads. */
export interface Source {
  /** The model file's name. */
  readonly path: string;
  readonly text: string;
  /** By their paths, relative to the model. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** What the page edits, keeps and shares. It is never changed in place. */
export interface Work extends Source {
  readonly set: Overrides;
}

export function workOf(path: string, text: string, files: Source["files"] = new Map()): Work {
  return { path, text, files, set: {} };
}

/** A library model as the page shows it: without the values that test it, which an edit would make untrue. */
export function libraryWork(name: string, text: string): Work {
  return workOf(`${name}.clsc`, text.replace(/^(#\n)?(# expect .*\n)+/gm, ""));
}

export function filesOf({ files }: Source): Files {
  return memoryFiles(Object.fromEntries(files));
}

/** Quick, because it takes files that are held apart to differ. */
export function sameSource(a: Source | undefined, b: Source): boolean {
  return a?.path === b.path && a.text === b.text && a.files === b.files;
}

export function sameWork(a: Work, b: Work): boolean {
  const holds = ([path, bytes]: [string, Uint8Array]): boolean => {
    const other = b.files.get(path);
    return other?.length === bytes.length && other.every((byte, at) => byte === bytes[at]);
  };
  return (
    a.path === b.path &&
    a.text === b.text &&
    JSON.stringify(a.set) === JSON.stringify(b.set) &&
    a.files.size === b.files.size &&
    [...a.files].every(holds)
  );
}

/** A file takes one character for each byte, which compresses far better than base 64. */
export function workJson({ path, text, set, files }: Work): string {
  const contents = [...files].map(([name, bytes]) => [name, strFromU8(bytes, true)]);
  return JSON.stringify({ format: 1, path, text, set, files: Object.fromEntries(contents) });
}

/** The text may come from anyone. Undefined if it has another form, and a SyntaxError if it is not JSON. */
export function readWork(json: string): Work | undefined {
  const { format, path, text, set, files } = (JSON.parse(json) ?? {}) as Record<string, unknown>;
  if (format !== 1 || typeof path !== "string" || typeof text !== "string") return undefined;
  if (!isRecordOf(set, (value): value is number => Number.isFinite(value))) return undefined;
  if (!isRecordOf(files, (value) => typeof value === "string")) return undefined;
  const contents = Object.entries(files).map(([name, content]) => [name, strToU8(content, true)] as const);
  return { path, text, set, files: new Map(contents) };
}

function isRecordOf<Value>(record: unknown, fits: (value: unknown) => value is Value): record is Record<string, Value> {
  return typeof record === "object" && record !== null && !Array.isArray(record) && Object.values(record).every(fits);
}
