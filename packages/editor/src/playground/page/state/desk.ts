import { parseElement } from "@clsc/dsl";
import { LIBRARY } from "@clsc/models";
import { batch, computed, signal } from "@preact/signals";
import { libraryWork, sameWork, type Work } from "../../work.ts";
import { notices, notify } from "./notices.ts";
import { type Draft, deleteDraft, headOf, saveDraft, type TabRecord, writeTab } from "./storage.ts";

// What is open, and what can be opened. An original never changes: the first edit to one makes a draft, and only the
// user deletes a draft. So opening something else loses nothing.

export interface Original {
  readonly key: string;
  readonly work: Work;
  readonly summary?: string;
}

export type Item = Original | Draft;

export const library: readonly Original[] = LIBRARY.map(({ name, summary, text }) => ({
  key: `library ${name}`,
  work: libraryWork(name, text),
  summary,
}));
/** The model that the page came with. */
export const served = signal<(Original & { readonly digest: string }) | undefined>(undefined);
export const drafts = signal<readonly Draft[]>([]);
export const current = signal<Item>(library[0]);
export const work = computed(() => current.value.work);
/** Rises when something else is opened, and not when an original becomes a draft. */
export const opening = signal(0);
/** The drafts that the browser has refused to store. */
export const unsaved = new Set<string>();

export function items(): Item[] {
  return [...drafts.value, ...library, ...(served.value ? [served.value] : [])];
}

export function isDraft(item: Item): item is Draft {
  return "changed" in item;
}

export function open(item: Item): void {
  const left = current.value;
  batch(() => {
    notices.value = notices.value.filter(({ action }) => action === undefined);
    show(item);
    opening.value++;
  });
  if (isDraft(left) && left.key !== item.key && !isDraft(item) && drafts.value.includes(left))
    notify({ text: `Your work on ${left.work.path} is kept in the list of models.` });
}

/** Work from outside: a link, a dropped model, or a new one. */
export function adopt(arrived: Work): void {
  open(items().find((item) => sameWork(item.work, arrived)) ?? keep(newKey(), arrived));
}

export function edit(change: Partial<Work>): void {
  const item = current.value;
  batch(() => show(keep(isDraft(item) ? item.key : newKey(), { ...item.work, ...change })));
}

/** Without a value, the model's own holds again. An element's value counts over one that is set for many. */
export function override(name: string, value?: number): void {
  const set = new Map(Object.entries(work.value.set));
  if (set.get(name) === value) return;
  if (value === undefined) set.delete(name);
  else set.set(name, value);
  const stars = (text: string): number => parseElement(text)?.labels.filter((each) => each === undefined).length ?? 0;
  edit({ set: Object.fromEntries([...set].sort(([a], [b]) => stars(b) - stars(a))) });
}

export function discard(draft: Draft): void {
  drafts.value = drafts.value.filter(({ key }) => key !== draft.key);
  unsaved.delete(draft.key);
  deleteDraft(draft.key).catch(() => undefined);
  const originals = items().filter((item) => !isDraft(item));
  open(originals.findLast((item) => item.work.path === draft.work.path) ?? served.value ?? library[0]);
  const undo = (): void => open(keep(draft.key, draft.work));
  notify({ text: `Deleted your work on ${draft.work.path}.`, action: { label: "Undo", run: undo } });
}

/** Two tabs that show one draft show the same, so that neither writes over the other's edits. */
export function follow(key: string, draft: Draft | undefined): void {
  batch(() => {
    // One that is deleted while it is open here stays, and the next edit stores it again.
    if (draft === undefined && current.value.key === key) return;
    drafts.value = [...(draft ? [draft] : []), ...drafts.value.filter((each) => each.key !== key)];
    if (draft !== undefined && current.value.key === key) show(draft);
  });
}

export function keep(key: string, kept: Work): Draft {
  const draft = { key, changed: Date.now(), work: kept };
  drafts.value = [draft, ...drafts.value.filter((each) => each.key !== key)];
  saveDraft(draft).then(
    () => unsaved.delete(key),
    () => {
      const text = "This browser does not let the page store your work. Download the model to keep it.";
      if (!unsaved.has(key)) notify({ text, isFault: true });
      unsaved.add(key);
    },
  );
  return draft;
}

function show(item: Item): void {
  current.value = item;
  const record: TabRecord = { format: 1, key: item.key, served: served.value?.digest };
  if (!(isDraft(item) && writeTab("open", { ...record, head: headOf(item) }))) writeTab("open", record);
}

function newKey(): string {
  return `draft ${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
}
