import { type Diagnostic, MOST_EXPLAINED } from "../diagnostics/diagnostic.ts";
import type { Declaration, DeclarationOf, Word } from "../syntax/tree.ts";
import { loadFault } from "./faults.ts";
import type { LoadedFile } from "./files.ts";
import { type Entry, NAMESPACES, Names, namespaceOf } from "./names.ts";

/** What may stand inside an agent. All but costs, revenues and objectives may stand outside too. */
export const MEMBER_KINDS: readonly string[] = [
  "var",
  "param",
  "let",
  "cost",
  "revenue",
  "constraint",
  "report",
  "objective",
  "remove",
];

type Placed = Pick<Entry, "declaration" | "block">;

/** Applies one file. It removes, then adds, then overrides, so the order within the file does not matter. */
class FileMerger {
  constructor(
    private readonly file: LoadedFile,
    private readonly diagnostics: Diagnostic[],
    /** Two changes of one name, by files that know nothing of each other. A file that extends both may settle them. */
    private readonly rivalries: Map<Word, Word>,
  ) {}

  apply(names: Names, placed: readonly Placed[]): void {
    const allowed = placed.filter((item) => this.admits(names, item));
    const removals = allowed.filter(({ declaration }) => declaration.kind === "remove");
    const rest = allowed.filter(({ declaration }) => declaration.kind !== "remove");
    for (const { declaration } of removals) this.remove(names, declaration.name);
    for (const item of rest) if (!item.declaration.override) this.add(names, item);
    for (const item of rest) if (item.declaration.override) this.override(names, item);
  }

  extendAgents(names: Names): void {
    const added = new Map<Entry, Placed[]>();
    for (const block of this.file.tree.declarations) {
      if (block.kind !== "extend") continue;
      const agent = names.get("value", block.name.text);
      if (agent?.declaration.kind === "agent") {
        this.noteExtension(agent, block.name);
        agent.mentions.push(block.name);
        agent.extensions.push(block as DeclarationOf<"extend">);
        added.set(agent, [
          ...(added.get(agent) ?? []),
          ...block.members.map((declaration) => ({ declaration, block })),
        ]);
      } else if (!names.broken.has(block.name.text)) {
        this.diagnostics.push(loadFault.nothingToExtend(block.name, names.names("agent")));
      }
    }
    for (const [agent, members] of added) this.apply(agent.members, members);
  }

  private admits(names: Names, { declaration, block }: Placed): boolean {
    const { kind } = declaration;
    const isDirective = kind === "extends" || kind === "extend";
    if (kind === "broken") names.broken.add(declaration.name.text);
    else if (block === undefined ? ["cost", "revenue", "objective"].includes(kind) : !MEMBER_KINDS.includes(kind)) {
      this.diagnostics.push(loadFault.misplaced(declaration, block !== undefined));
      names.broken.add(declaration.name.text);
    } else if (declaration.override && (isDirective || kind === "remove")) {
      this.diagnostics.push(loadFault.cannotOverride(declaration));
    } else return !isDirective;
    return false;
  }

  private add(names: Names, item: Placed): void {
    const { declaration } = item;
    const existing = names.get(namespaceOf(declaration), declaration.name.text);
    if (existing === undefined) this.enter(names, item, []);
    else if (repeatsIndex(existing.declaration, declaration)) existing.mentions.push(declaration.name);
    else this.diagnostics.push(loadFault.duplicate(declaration.name, existing.declaration.name, declaration.kind));
  }

  private override(names: Names, item: Placed): void {
    const { name } = item.declaration;
    const old = names.get(namespaceOf(item.declaration), name.text);
    if (old === undefined) this.reportMissing(names, name, "override");
    else this.noteChange(old, name);
    this.enter(names, item, old === undefined ? [] : [...old.mentions, old.declaration.name]);
  }

  private remove(names: Names, name: Word): void {
    const old = NAMESPACES.map((namespace) => names.get(namespace, name.text)).find((entry) => entry !== undefined);
    const gone = old ?? names.removed.get(name.text);
    if (gone === undefined) this.reportMissing(names, name, "remove");
    else names.removed.set(name.text, { ...gone, mentions: [...gone.mentions, name] });
    if (old === undefined) return;
    this.noteChange(old, name);
    names.delete(old);
  }

  private reportMissing(names: Names, name: Word, verb: "override" | "remove"): void {
    if (names.broken.has(name.text) || this.diagnostics.length >= MOST_EXPLAINED) return;
    const removal = names.removed.get(name.text)?.mentions.at(-1);
    this.diagnostics.push(removal ? loadFault.rivalChange(name, removal) : loadFault.nothingTo(verb, name, names));
  }

  private noteChange({ declaration, mentions, extensions }: Entry, name: Word): void {
    const isBelow = ({ span }: Word): boolean => span.file !== name.span.file && this.file.sees.has(span.file);
    for (const change of [...mentions, declaration.name]) {
      const rival = this.rivalries.get(change);
      if (rival !== undefined && isBelow(change) && isBelow(rival)) this.rivalries.delete(change);
    }
    const changes = [...(declaration.override ? [declaration.name] : []), ...extensions.map((block) => block.name)];
    const rival = changes.find((change) => !isBelow(change));
    if (rival !== undefined) this.rivalries.set(name, rival);
  }

  /** An extension that was written for one agent may not land on a sister file's replacement of it. */
  private noteExtension({ declaration, mentions }: Entry, name: Word): void {
    const isSeen = ({ span }: Word): boolean => this.file.sees.has(span.file);
    const knowsEarlier = mentions.some((mention) => mention.span.file !== name.span.file && isSeen(mention));
    if (declaration.override && !isSeen(declaration.name) && knowsEarlier) this.rivalries.set(declaration.name, name);
  }

  private enter(names: Names, item: Placed, mentions: Word[]): void {
    const entry = { declaration: item.declaration, block: item.block, mentions, members: new Names(), extensions: [] };
    const block = item.declaration;
    names.set(entry);
    if (block.kind !== "agent") return;
    this.apply(
      entry.members,
      block.members.map((declaration) => ({ declaration, block })),
    );
  }
}

/** Two files may each declare the same letter for the same set. */
function repeatsIndex(a: Declaration, b: Declaration): boolean {
  return a.kind === "index" && b.kind === "index" && a.set.text === b.set.text && a.span.file !== b.span.file;
}

/** A file may change what a sister file declares without extending it, and then goes after it. */
function nextFile(waiting: readonly LoadedFile[], names: Names): LoadedFile {
  const isKnown = ({ name }: Declaration): boolean => NAMESPACES.some((space) => names.get(space, name.text));
  const waits = (file: LoadedFile): boolean =>
    waiting.some((other) => other !== file && file.sees.has(other.tree.file)) ||
    file.tree.declarations.some(
      (each) => (each.override || ["remove", "extend"].includes(each.kind)) && !isKnown(each),
    );
  return waiting.find((file) => !waits(file)) ?? waiting[0];
}

export function mergeFiles(files: readonly LoadedFile[], diagnostics: Diagnostic[]): Names {
  const names = new Names();
  const rivalries = new Map<Word, Word>();
  const waiting = [...files];
  while (waiting.length > 0) {
    const [file] = waiting.splice(waiting.indexOf(nextFile(waiting, names)), 1);
    const merger = new FileMerger(file, diagnostics, rivalries);
    merger.apply(
      names,
      file.tree.declarations.map((declaration) => ({ declaration })),
    );
    merger.extendAgents(names);
  }
  for (const [change, rival] of rivalries) diagnostics.push(loadFault.rivalChange(change, rival));
  diagnostics.splice(MOST_EXPLAINED);
  return names;
}
