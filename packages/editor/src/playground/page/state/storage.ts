import { createStore, delMany, entries, getMany, setMany, type UseStore } from "idb-keyval";
import type { Work } from "../../work.ts";

/** The user's own work, as against a library model or the one that the page came with. */
export interface Draft {
  readonly key: string;
  /** When it last changed, in milliseconds. */
  readonly changed: number;
  readonly work: Work;
}

/** A draft without its files, which are stored apart so that typing does not write them again. */
export interface Head extends Omit<Work, "files"> {
  readonly format: 1;
  readonly changed: number;
}

/** What one tab shows. It is written at once, so it also holds what a reload cut off on its way to the database. */
export interface TabRecord {
  readonly format: 1;
  readonly key: string;
  /** The digest of the model that the page came with. */
  readonly served?: string;
  readonly head?: Head;
}

const NAME = "clsc-playground";
const FILES = "files of ";
const TAB = `${NAME} ${location.pathname}`;

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore(NAME, "drafts"));
const storedFiles = new Map<string, Work["files"]>();
const otherTabs = new BroadcastChannel(NAME);

export function headOf({ changed, work: { path, text, set } }: Draft): Head {
  return { format: 1, changed, path, text, set };
}

export function draftOf(key: string, { changed, path, text, set }: Head, files: Work["files"] = new Map()): Draft {
  return { key, changed, work: { path, text, set, files } };
}

/** One in another version's format is left where it is. */
export async function loadDrafts(): Promise<Draft[]> {
  const all = new Map(await entries<string, unknown>(store()));
  return [...all].flatMap(([key, head]) => {
    if ((head as Head).format !== 1) return [];
    const draft = draftOf(key, head as Head, all.get(FILES + key) as Work["files"] | undefined);
    storedFiles.set(key, draft.work.files);
    return [draft];
  });
}

export async function saveDraft(draft: Draft): Promise<void> {
  const { key, work } = draft;
  const files: [string, unknown][] = storedFiles.get(key) === work.files ? [] : [[FILES + key, work.files]];
  await setMany([[key, headOf(draft)], ...files], store());
  storedFiles.set(key, work.files);
  otherTabs.postMessage(key);
}

export async function deleteDraft(key: string): Promise<void> {
  storedFiles.delete(key);
  await delMany([key, FILES + key], store());
  otherTabs.postMessage(key);
}

/** Calls back with a draft's key, and with the draft unless it was deleted. */
export function onChangeElsewhere(changed: (key: string, draft: Draft | undefined) => void): void {
  otherTabs.onmessage = async ({ data: key }: MessageEvent<string>): Promise<void> => {
    storedFiles.delete(key);
    const [head, files] = await getMany([key, FILES + key], store());
    changed(key, head?.format === 1 ? draftOf(key, head, files) : undefined);
  };
}

export function readTab<Value>(topic: string): Value | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(`${TAB} ${topic}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if storage is full or forbidden. */
export function writeTab(topic: string, value: unknown): boolean {
  try {
    sessionStorage.setItem(`${TAB} ${topic}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
