import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Declaration, DeclarationOf, Word } from "../syntax/tree.ts";
import { loadFault } from "./faults.ts";
import type { LoadedFile } from "./files.ts";

/** Kinds of name that no use can confuse are kept apart, so `constraint capacity: x <= capacity` is allowed. */
export type Namespace = "relation" | "value" | "function" | "index";

const NAMESPACES: readonly Namespace[] = ["relation", "value", "function", "index"];
const MEMBER_KINDS = ["var", "param", "let", "cost", "revenue", "constraint", "report", "remove", "broken"];

/** A declaration in force, once every file's overrides and removals are applied. */
export interface Entry {
  readonly declaration: Declaration;
  /** For a member: the `agent` or `extend` that it stands in, whose letters it uses. */
  readonly block?: DeclarationOf<"agent" | "extend">;
  /** Its name elsewhere: in declarations that it overrides, and in `extend`. */
  readonly mentions: Word[];
  readonly members: Names;
}

export class Names {
  private readonly byKey = new Map<string, Entry>();
  /** Names whose declarations did not parse. */
  readonly broken = new Set<string>();

  get(namespace: Namespace, name: string): Entry | undefined {
    return this.byKey.get(`${namespace} ${name}`);
  }

  set(entry: Entry): void {
    this.byKey.set(`${namespaceOf(entry.declaration)} ${entry.declaration.name.text}`, entry);
  }

  delete({ declaration }: Entry): void {
    this.byKey.delete(`${namespaceOf(declaration)} ${declaration.name.text}`);
  }

  entries(): Entry[] {
    return [...this.byKey.values()];
  }

  names(...kinds: readonly Declaration["kind"][]): string[] {
    const chosen = this.entries().filter(({ declaration }) => kinds.length === 0 || kinds.includes(declaration.kind));
    return chosen.map(({ declaration }) => declaration.name.text);
  }
}

function namespaceOf({ kind }: Declaration): Namespace {
  if (kind === "constraint" || kind === "condition") return "relation";
  return kind === "index" || kind === "function" ? kind : "value";
}

type Placed = Pick<Entry, "declaration" | "block">;

/** Applies one file. It removes, then adds, then overrides, so the order within the file does not matter. */
class FileMerger {
  constructor(
    private readonly file: LoadedFile,
    private readonly diagnostics: Diagnostic[],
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
        agent.mentions.push(block.name);
        added.set(agent, [
          ...(added.get(agent) ?? []),
          ...block.members.map((declaration) => ({ declaration, block })),
        ]);
      } else if (!names.broken.has(block.name.text)) {
        this.diagnostics.push(loadFault.nothingTo("extend", block.name, names.names("agent")));
      }
    }
    for (const [agent, members] of added) this.apply(agent.members, members);
  }

  private admits(names: Names, { declaration, block }: Placed): boolean {
    const { kind } = declaration;
    const isDirective = kind === "extends" || kind === "extend";
    if (kind === "broken") names.broken.add(declaration.name.text);
    else if (block === undefined ? kind === "cost" || kind === "revenue" : !MEMBER_KINDS.includes(kind)) {
      this.diagnostics.push(loadFault.misplaced(declaration, block !== undefined));
      names.broken.add(declaration.name.text);
    } else if (declaration.override && (isDirective || kind === "remove")) {
      this.diagnostics.push(loadFault.cannotOverride(declaration));
    } else return !isDirective;
    return false;
  }

  private add(names: Names, item: Placed): void {
    const { declaration } = item;
    const existing = names.get(namespaceOf(declaration), declaration.name.text)?.declaration;
    if (existing === undefined) this.enter(names, item, []);
    else if (!repeatsIndex(existing, declaration))
      this.diagnostics.push(loadFault.duplicate(declaration.name, existing.name));
  }

  private override(names: Names, item: Placed): void {
    const { name } = item.declaration;
    const old = this.changeable(names, names.get(namespaceOf(item.declaration), name.text), name, "override");
    this.enter(names, item, old === undefined ? [] : [...old.mentions, old.declaration.name]);
  }

  private remove(names: Names, name: Word): void {
    const found = NAMESPACES.map((namespace) => names.get(namespace, name.text)).find((entry) => entry !== undefined);
    const old = this.changeable(names, found, name, "remove");
    if (old !== undefined) names.delete(old);
  }

  private changeable(names: Names, old: Entry | undefined, name: Word, verb: string): Entry | undefined {
    if (old === undefined) {
      if (!names.broken.has(name.text)) this.diagnostics.push(loadFault.nothingTo(verb, name, names.names()));
      return undefined;
    }
    const { file } = old.declaration.span;
    const isRival = old.declaration.override && (file === name.span.file || !this.file.sees.has(file));
    if (isRival) this.diagnostics.push(loadFault.rivalChange(name, old.declaration.name));
    return old;
  }

  private enter(names: Names, item: Placed, mentions: Word[]): void {
    const entry = { ...item, mentions, members: new Names() };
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

export function mergeFiles(files: readonly LoadedFile[], diagnostics: Diagnostic[]): Names {
  const names = new Names();
  for (const file of files) {
    const merger = new FileMerger(file, diagnostics);
    merger.apply(
      names,
      file.tree.declarations.map((declaration) => ({ declaration })),
    );
    merger.extendAgents(names);
  }
  return names;
}
