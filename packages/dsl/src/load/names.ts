import type { Declaration, DeclarationOf, Word } from "../syntax/tree.ts";

/** Kinds of name that no use can confuse are kept apart, so `constraint capacity: x <= capacity` is allowed. */
export type Namespace = "relation" | "value" | "function" | "index" | "objective";

export const NAMESPACES: readonly Namespace[] = ["relation", "value", "function", "index", "objective"];

/** A declaration in force, once every file's overrides and removals are applied. */
export interface Entry {
  readonly declaration: Declaration;
  /** For a member: the `agent` or `extend` that it stands in, whose letters it uses. */
  readonly block?: DeclarationOf<"agent" | "extend">;
  /** Its name elsewhere: in declarations that it overrides, and in `extend`. */
  readonly mentions: Word[];
  readonly members: Names;
  /** For an agent: the blocks that extend it. */
  readonly extensions: DeclarationOf<"extend">[];
}

export class Names {
  // Every declaration has names for its members, and nearly all stay empty, so each table is made when first needed.
  private byKey: Map<string, Entry> | undefined;
  private brokenNames: Set<string> | undefined;
  private removedEntries: Map<string, Entry> | undefined;

  /** Names whose declarations did not parse. */
  get broken(): Set<string> {
    this.brokenNames ??= new Set();
    return this.brokenNames;
  }

  /** What was removed, by name. The last of its mentions is in a `remove`. */
  get removed(): Map<string, Entry> {
    this.removedEntries ??= new Map();
    return this.removedEntries;
  }

  get(namespace: Namespace, name: string): Entry | undefined {
    return this.byKey?.get(keyOf(namespace, name));
  }

  set(entry: Entry): void {
    this.byKey ??= new Map();
    this.byKey.set(keyOf(namespaceOf(entry.declaration), entry.declaration.name.text), entry);
  }

  delete({ declaration }: Entry): void {
    this.byKey?.delete(keyOf(namespaceOf(declaration), declaration.name.text));
  }

  entries(): Entry[] {
    return [...(this.byKey?.values() ?? [])];
  }

  names(...kinds: readonly Declaration["kind"][]): string[] {
    const chosen = this.entries().filter(({ declaration }) => kinds.length === 0 || kinds.includes(declaration.kind));
    return chosen.map(({ declaration }) => declaration.name.text);
  }
}

function keyOf(namespace: Namespace, name: string): string {
  return namespace === "value" ? name : `${namespace} ${name}`;
}

export function namespaceOf({ kind }: Declaration): Namespace {
  if (kind === "constraint" || kind === "condition") return "relation";
  return kind === "index" || kind === "function" || kind === "objective" ? kind : "value";
}
