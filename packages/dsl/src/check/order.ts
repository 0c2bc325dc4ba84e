import { LIMITS } from "../limits.ts";
import type { Entry } from "../load/names.ts";
import { dependenciesOf, formulasOf } from "../model/dependencies.ts";
import type { Expr } from "../model/expression.ts";
import { type Declared, Level } from "../model/model.ts";
import { isPlainPolynomial } from "../model/polynomial.ts";
import { levelOf, memoizeCostly, nodesOf, someNode } from "../model/traverse.ts";
import type { CheckContext } from "./context.ts";
import { companionOf } from "./define.ts";
import { formFault } from "./form-faults.ts";
import { enterRecursion, recursionThrough } from "./recursion.ts";
import { looksAhead } from "./stages.ts";

/** Finds cycles and chains that are too deep, gives each let its level, and spreads faults to what depends on them. */
export class DependencyOrder {
  private readonly entries = new Map<Declared, Entry>();
  /** Of each finished declaration, with all that it names written out. */
  private readonly depths = new Map<Declared, number>();

  /** A cycle through each declaration at which one was closed. */
  private readonly cycles = new Map<Declared, Declared[]>();
  private readonly inCycle = new Set<Declared>();

  constructor(private readonly context: CheckContext) {
    for (const [entry, declared] of context.declared) {
      this.entries.set(declared, entry);
      this.entries.set(companionOf(declared) ?? declared, entry);
    }
  }

  /** Depth first, on a stack of its own: a chain of lets may be longer than the call stack. */
  check(): void {
    const plain: Declared[] = [];
    for (const root of this.entries.keys()) {
      if (this.depths.has(root)) continue;
      if (isPlainRelation(root)) {
        plain.push(root);
        continue;
      }
      const open = new Map<Declared, Declared[]>([[root, this.needs(root)]]);
      const trail = [root];
      while (trail.length > 0) {
        const top = trail[trail.length - 1];
        const next = open.get(top)?.pop();
        if (next === undefined) {
          this.finish(top);
          open.delete(top);
          trail.pop();
        } else if (open.has(next)) {
          if (!this.cycles.has(next)) this.cycles.set(next, trail.slice(trail.indexOf(next)));
        } else if (!this.depths.has(next)) {
          open.set(next, this.needs(next));
          trail.push(next);
        }
      }
    }
    for (const relation of plain) this.depths.set(relation, 0);
    for (const [first, cycle] of this.cycles) if (!this.inCycle.has(first)) this.judge(cycle);
    this.checkDemands();
    if (this.context.faulty.size > 0) this.spreadFaults();
  }

  private spreadFaults(): void {
    for (const declared of this.depths.keys()) {
      const together = declared.kind === "set" ? [declared] : [...(declared.recursion ?? [declared])];
      if (together.flatMap((each) => [...dependenciesOf(each)]).some((needed) => this.isFaulty(needed)))
        this.fail(declared);
      else if (declared.kind !== "set" && declared.agent !== undefined && this.isFaulty(declared.agent))
        this.fail(declared);
    }
  }

  /** Only the accounts of an agent that looks ahead may name a profit, so only there can a profit be part of a cycle. */
  private needs(declared: Declared): Declared[] {
    const entry = this.entries.get(declared);
    const needs = [...dependenciesOf(declared)];
    if (entry === undefined || declared.kind !== "definition" || declared.role !== "profit") return needs;
    const agent = this.context.declared.get(entry);
    const allies = agent?.kind === "agent" ? (agent.allies ?? []).map((ally) => ally.agent.profit) : [];
    const accounts = (looksAhead(entry) ? entry.members.entries() : [])
      .filter(({ declaration }) => declaration.kind === "cost" || declaration.kind === "revenue")
      .flatMap((member) => this.context.declared.get(member) ?? []);
    return [...needs, ...allies, ...accounts];
  }

  private isFaulty(declared: Declared): boolean {
    const entry = this.entries.get(declared);
    return entry === undefined || this.context.faulty.has(entry);
  }

  private fail(declared: Declared, diagnostic?: Parameters<CheckContext["fail"]>[0]): void {
    this.context.current = this.entries.get(declared);
    this.context.fail(diagnostic);
  }

  private judge(cycle: readonly Declared[]): void {
    const members = recursionThrough(cycle[0]);
    if (members === undefined) {
      this.reportCycle(cycle);
      return;
    }
    for (const member of members) this.inCycle.add(member);
    const misplaced = enterRecursion(this.context, members);
    if (misplaced !== undefined)
      this.fail(cycle[0], formFault.shapedByItself(misplaced.span ?? cycle[0].span, cycle[0].name));
  }

  private reportCycle(cycle: readonly Declared[]): void {
    const [first] = cycle;
    for (const declared of cycle) {
      this.inCycle.add(declared);
      this.fail(declared);
    }
    // A variable in a cycle stands where only data may, and that is the better thing to say.
    if (cycle.some(({ kind }) => kind === "variable")) return;
    const names =
      cycle.length > 12 ? [...cycle.slice(0, 10).map(({ name }) => name), "…"] : cycle.map(({ name }) => name);
    this.fail(first, formFault.cycle(first.span, [...names, first.name]));
  }

  private readonly depthOf: (expr: Expr) => number = memoizeCostly((expr) => {
    let below = expr.kind === "ref" ? (this.depths.get(expr.target) ?? 0) : 0;
    for (const arg of expr.args) below = Math.max(below, this.depthOf(arg));
    return below + 1;
  });

  private finish(declared: Declared): void {
    const depth = formulasOf(declared).reduce((most, formula) => Math.max(most, this.depthOf(formula)), 0);
    const isTooDeep = depth > LIMITS.depth;
    const isFirst = isTooDeep && ![...dependenciesOf(declared)].some((needed) => this.depths.get(needed) === Infinity);
    if (isTooDeep) this.fail(declared, isFirst ? formFault.tooLarge(declared.span) : undefined);
    this.depths.set(declared, isTooDeep ? Infinity : depth);
    if (declared.kind !== "definition" || declared.level === Level.Solution) return;
    declared.level = declared.role === "report" || usesDual(declared.body) ? Level.Solution : levelOf(declared.body);
  }

  private checkDemands(): void {
    for (const { entry, expr, most, what } of this.context.demands) {
      const isLate = (node: Expr): boolean =>
        node.kind === "ref" && node.span !== undefined && (isDual(node) ? Level.Solution : levelOf(node)) > most;
      if (most >= Level.Variables && isPlainPolynomial(expr)) continue;
      const late = most < Level.Solution && someNode([expr], isLate) ? [...nodesOf([expr])].find(isLate) : undefined;
      if (late?.kind !== "ref" || late.span === undefined) continue;
      const isLet = late.target.kind === "definition" && late.target.role === "let";
      this.context.current = entry;
      this.context.fail(formFault.tooLate(late.span, what, most, !isLet));
    }
  }
}

/** A multiplier is a variable to the compiler, but to the modeller it is a result. */
function isDual(expr: Expr): boolean {
  return expr.kind === "ref" && expr.target.kind === "variable" && expr.target.role === "multiplier";
}

function usesDual(body: Expr): boolean {
  return someNode([body], isDual);
}

/** It names only variables and nothing names it, so it can go last. */
function isPlainRelation(declared: Declared): boolean {
  if (declared.kind !== "condition" && declared.kind !== "constraint") return false;
  return declared.indices.length + declared.guards.length === 0 && formulasOf(declared).every(isPlainPolynomial);
}
