import { listed } from "@clsc/dsl";
import { decodeText } from "@clsc/tables";
import { namedFiles } from "../../named-files.ts";
import { filesOf, type Work, workOf } from "../../work.ts";
import { adopt, edit, work } from "./desk.ts";
import { notify } from "./notices.ts";

/** In bytes. */
const LARGEST_FILE = 256_000_000;

type Contents = Map<string, Uint8Array>;

const isModel = (name: string): boolean => /\.clsc$/i.test(name);
/** A browser gives a file's name without its folder, in the case and the accents of its own disk. */
const bareName = (path: string): string => path.replace(/^.*\//, "").normalize("NFC").toLowerCase();

/** Files that were dropped or chosen. A model is opened unless another names it; the rest go with what is then open. */
export async function receive(files: readonly File[]): Promise<void> {
  const arrived = await contentsOf(files);
  const name = await rootAmong(arrived);
  if (name === undefined) {
    if (arrived.size === 0) return;
    const held = work.value;
    const placed = await place(held, arrived);
    edit({ files: new Map([...held.files, ...placed]) });
    const [replaced, added] = [true, false].map((was) => [...placed.keys()].filter((p) => held.files.has(p) === was));
    const parts = [
      added.length > 0 && `Added ${listed(added)}.`,
      replaced.length > 0 && `Replaced ${listed(replaced)}.`,
    ];
    return notify({ text: parts.filter(Boolean).join(" ") });
  }
  const text = decodeText(arrived.get(name) as Uint8Array);
  arrived.delete(name);
  // The data may have been dropped before the model.
  const model = workOf(name, text, work.value.files);
  const placed = await place(model, arrived);
  const all = new Map([...model.files, ...placed]);
  const named = await namedFiles(model, filesOf({ ...model, files: all }));
  adopt({ ...model, files: new Map([...all].filter(([path]) => named.includes(path) || placed.has(path))) });
}

/** One file for one path, whatever it is called. */
export async function receiveAs(path: string, file: File): Promise<void> {
  for (const bytes of (await contentsOf([file])).values()) edit({ files: new Map(work.value.files).set(path, bytes) });
}

export function removeFile(path: string): void {
  const bytes = work.value.files.get(path) as Uint8Array;
  edit({ files: new Map([...work.value.files].filter(([other]) => other !== path)) });
  const undo = (): void => edit({ files: new Map(work.value.files).set(path, bytes) });
  notify({ text: `Removed ${path}.`, action: { label: "Undo", run: undo } });
}

async function contentsOf(files: readonly File[]): Promise<Contents> {
  const contents: Contents = new Map();
  for (const file of files) {
    const refuse = (cause: string): void => notify({ text: `${file.name} ${cause}`, isFault: true });
    if (file.size > LARGEST_FILE) refuse(`is over ${LARGEST_FILE / 1e6} MB, which is too large for this page.`);
    else {
      await file.arrayBuffer().then(
        (buffer) => contents.set(file.name, new Uint8Array(buffer)),
        () => refuse("cannot be read. If it is a folder, drop the files that are in it."),
      );
    }
  }
  return contents;
}

async function rootAmong(arrived: Contents): Promise<string | undefined> {
  const models = [...arrived].filter(([name]) => isModel(name));
  const roots = [work.value, ...models.map(([name, bytes]) => workOf(name, decodeText(bytes), arrived))];
  const named = await Promise.all(roots.map((root) => namedFiles(root, filesOf(root))));
  const bases = named.flat().map(bareName);
  return models.find(([name]) => !bases.includes(bareName(name)))?.[0];
}

/** Gives each file the path under which the model names it, such as data/trips.csv. */
async function place(model: Work, arrived: Contents): Promise<Contents> {
  const placed: Contents = new Map();
  const left = new Map(arrived);
  // An extended model names files of its own, which are known only once it is in its place.
  for (let before = -1; placed.size > before; ) {
    before = placed.size;
    const named = await namedFiles(model, filesOf({ ...model, files: new Map([...model.files, ...placed]) }));
    for (const [name, bytes] of left) {
      const fits = named.filter((path) => bareName(path) === bareName(name));
      if (fits.length === 0) continue;
      left.delete(name);
      if (fits.length === 1) placed.set(fits[0], bytes);
      else
        notify({ text: `${name} could be any of ${listed(fits)}. Choose each one above the editor.`, isFault: true });
    }
  }
  return new Map([...left, ...placed]);
}

/** Opens the browser's file dialogue. */
export function chooseFiles(take: (files: readonly File[]) => unknown, multiple = true): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple });
  input.onchange = () => input.files?.length && take([...input.files]);
  input.click();
}
