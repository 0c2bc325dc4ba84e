import { totalOf } from "../model/algebra.ts";
import { all, type Expr, indexed } from "../model/expression.ts";
import { mentions, presence } from "../model/guards.ts";
import { patternOf } from "../model/key.ts";
import {
  type Condition,
  type Definition,
  type Family,
  type Index,
  type KinkPart,
  Level,
  type Quantity,
  type Variable,
} from "../model/model.ts";
import { freeIndices, isData, renewed, substitute } from "../model/traverse.ts";
import type { Site } from "./kink-sites.ts";
import { leavesOf } from "./partial.ts";

/** An auxiliary variable, in terms of the indices that are in scope at its kink. */
interface Recipe extends Pick<KinkPart, "written" | "part"> {
  /** Indices beyond those of the subject. */
  readonly over?: readonly Index[];
  readonly bounds: Pick<Variable, "lower" | "upper" | "start">;
  readonly suited: Expr;
  readonly edge?: { readonly weight: Variable; readonly distance: Expr };
  condition(own: Expr): Expr;
}

export type Element = Expr & { readonly kind: "ref"; readonly target: Variable };

interface Auxiliary {
  readonly variable: Variable;
  readonly condition: Condition;
}

/** The variables that the compiler adds for kinks, each with its condition. */
export class Auxiliaries {
  private readonly made = new Map<string, Auxiliary>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly taken: ReadonlySet<string>) {}

  get variables(): Variable[] {
    return [...this.made.values()].map(({ variable }) => variable);
  }

  get conditions(): Condition[] {
    return [...this.made.values()].map(({ condition }) => condition);
  }

  has(site: Site, subject: Expr, part: KinkPart["part"]): boolean {
    return this.made.has(part + extentOf(site, subject, []).key);
  }

  /** The element for the indices in scope. One variable serves all the sites of an agent that have the same subject and tests. */
  at(site: Site, subject: Expr, recipe: Recipe): Element {
    const { written, part, bounds, edge, over = [] } = recipe;
    const { free, guards, key } = extentOf(site, subject, over);
    const element = (target: Variable): Element => ({ kind: "ref", target, args: free.map(indexed) });
    const known = this.made.get(part + key);
    if (known !== undefined) return element(known.variable);

    const { indices, renaming } = renewed(free);
    const family: Family = {
      name: this.nameFor(part),
      span: written.span ?? site.owner.span,
      indices,
      binders: indices.map(({ set }) => set),
      guards: guards.map((guard) => substitute(guard, renaming)),
    };
    const defined = (formula: Expr): Definition => ({
      ...family,
      kind: "definition",
      role: "derived",
      body: substitute(formula, renaming),
      level: Level.Variables,
    });
    const variable: Variable = {
      ...family,
      ...bounds,
      kind: "variable",
      role: "auxiliary",
      kink: {
        written,
        part,
        suited: defined(recipe.suited),
        edge: edge && { ...edge, distance: defined(edge.distance) },
      },
    };
    const own = { kind: "ref", target: variable, args: indices.map(indexed) } as const;
    const condition: Condition = { ...family, kind: "condition", body: own, variable: own };
    // A share's condition and its level's name one another, so each is known before its formula is written.
    this.made.set(part + key, { variable, condition });
    condition.body = substitute(recipe.condition(element(variable)), renaming);
    return element(variable);
  }

  /** Drops those that the formulas have no use for, as when a kink turns out to hold only rivals' decisions. */
  keepRead(formulas: readonly Expr[]): void {
    const read = new Set(formulas);
    const conditions = new Map<Quantity, Condition>(
      [...this.made.values()].map(({ variable, condition }) => [variable, condition]),
    );
    const kept = new Set<Quantity>();
    for (const node of read) {
      for (const arg of node.args) read.add(arg);
      const condition = node.kind === "ref" && kept.add(node.target) ? conditions.get(node.target) : undefined;
      if (condition !== undefined) read.add(condition.body);
    }
    for (const [key, { variable }] of this.made) if (!kept.has(variable)) this.made.delete(key);
  }

  private nameFor(part: KinkPart["part"]): string {
    const stem = part === "share" ? "weight" : part;
    let count = this.counts.get(stem) ?? 0;
    while (this.taken.has(`${stem}${++count}`));
    this.counts.set(stem, count);
    return `${stem}${count}`;
  }
}

/** The indices of the subject and the tests that bear on them, with any further indices that those tests need. */
function extentOf(site: Site, subject: Expr, over: readonly Index[]): { free: Index[]; guards: Expr[]; key: string } {
  const tests = [...site.guards, ...sparsityOf(subject)];
  const free = [...freeIndices(subject), ...over];
  const bears = (guard: Expr): boolean => freeIndices(guard).length === 0 || mentions(guard, free);
  for (let known = -1; known < free.length; ) {
    known = free.length;
    for (const index of tests.filter(bears).flatMap(freeIndices)) if (!free.includes(index)) free.push(index);
  }
  const guards = [
    ...new Map(tests.filter(bears).map((guard) => [patternOf(totalOf([...free.map(indexed), guard])), guard])).values(),
  ];
  const pattern = patternOf({ kind: "and", args: [subject, ...free.map(indexed), ...guards] });
  return { free, guards, key: `${site.owner.agent?.name ?? ""} ${pattern}` };
}

/** Where none of a gap's variables exists, it needs no auxiliary: a cost over all pairs of nodes has one for each link. */
function sparsityOf(gap: Expr): Expr[] {
  const tests = leavesOf(gap)
    .filter((leaf) => !isData(leaf))
    .map((leaf) => (leaf.kind === "ref" && leaf.target.guards.length > 0 ? presence(leaf.target, leaf.args) : []));
  if (tests.length === 0 || tests.some(({ length }) => length === 0)) return [];
  return tests.length === 1 ? tests[0] : [{ kind: "or", args: tests.map(all) }];
}
