import { plural } from "../diagnostics/phrases.ts";
import { type Expr, MINUS_ONE, ZERO } from "../model/expression.ts";
import {
  type Condition,
  type Declared,
  type Family,
  Level,
  type ModelSet,
  type Parameter,
  type Party,
  type Relation,
  setsOf,
  type ValueList,
  type Variable,
} from "../model/model.ts";
import type { Bounds, DeclarationOf, Expression, List, PathStep } from "../syntax/tree.ts";
import { type CheckContext, INVALID, type Scope } from "./context.ts";
import type { Pending } from "./declare.ts";
import { checkWhere } from "./expressions.ts";
import { checkFileSource } from "./file-source.ts";
import { formFault } from "./form-faults.ts";
import { literalNumber } from "./labels.ts";
import { nameFault } from "./name-faults.ts";
import { checkSubscripts, checkValue } from "./operands.ts";
import { checkStage, defineAgent, looksAhead, stageFault } from "./stages.ts";

/** The second pass: fills in one declaration's guards and formulas. An agent is defined before its members. */
export class Definer {
  constructor(
    private readonly context: CheckContext,
    private readonly pending: Pending,
  ) {}

  define(): void {
    const { entry, declared, scope } = this.pending;
    const { declaration } = entry;
    if (scope.agent && declaration.name.text === "profit" && ["var", "report"].includes(declaration.kind)) {
      this.context.fail(nameFault.reserved(declaration.name, "the agent's own profit, which is always reported"));
    }
    if (declared.kind !== "set") {
      const guards = [
        ...(declared.agent?.guards ?? []),
        ...declared.guards,
        ...checkWhere(this.context, declaration.binders.where, scope),
      ];
      for (const family of [declared, companionOf(declared)]) if (family !== undefined) family.guards = guards;
    }
    if (declared.kind === "set" && declaration.kind === "set") this.set(declared, declaration);
    else if (declared.kind === "parameter" && declaration.kind === "param") this.parameter(declared, declaration);
    else if (declared.kind === "agent") defineAgent(this.context, declared, this.pending);
    else if (declared.kind === "variable" && "bounds" in declaration) this.variable(declared, declaration);
    else if (declared.kind === "condition" && declaration.kind === "condition") this.condition(declared, declaration);
    else if (declared.kind === "constraint" && declaration.kind === "constraint") {
      declared.relation = this.relation(declaration.body, "constraint") ?? declared.relation;
      if (declared.relation.sense !== "==") declared.multiplier.lower = ZERO;
    } else if (declared.kind === "definition" && "body" in declaration) {
      const isAccount = declared.role === "cost" || declared.role === "revenue";
      declared.body = this.value(declaration.body, isAccount ? this.termsLevel : Level.Solution, `A ${declared.role}`);
      if (declaration.kind === "objective" && declared.agent)
        declared.agent.objective = { sense: declaration.sense, value: declared };
    }
  }

  /** What an agent's costs, revenues and constraints may use. */
  private get termsLevel(): Level {
    const { agent } = this.pending.scope;
    return agent && looksAhead(agent.entry) ? Level.Solution : Level.Variables;
  }

  private value(syntax: Expression, most: Level, what: string, scope: Scope = this.pending.scope): Expr {
    return this.context.demand(checkValue(this.context, syntax, scope), most, what);
  }

  private set(set: ModelSet, { source }: DeclarationOf<"set">): void {
    const width = setsOf(set).length;
    if (source.kind === "range") {
      const [first, last] = [source.first, source.last].map((end) => this.value(end, Level.Data, "A set"));
      set.source = { kind: "range", first, last };
      if (width > 1) this.context.fail(formFault.tupleWidth(source.first.span, set, width));
    } else if (source.kind === "file") {
      set.source = checkFileSource(this.context, source, this.pending.scope);
      const count = source.columns?.length ?? 0;
      const wanted = width === 1 ? "one column, in round brackets" : `${width} columns, one for each set`;
      if (count !== width) this.context.fail(formFault.columnCount(source.path.span, wanted, count));
    } else {
      const seen = new Set<string>();
      for (const { labels, span } of source.tuples) {
        const key = JSON.stringify(labels.map(({ label }) => label));
        if (labels.length !== width) this.context.fail(formFault.tupleWidth(span, set, width));
        else if (seen.has(key)) this.context.fail(formFault.repeatedMember(span, set));
        seen.add(key);
      }
    }
  }

  private parameter(parameter: Parameter, { value, fallback }: DeclarationOf<"param">): void {
    const unindexed: Scope = { indices: new Map() };
    const list = (items: List): ValueList => ({
      ...items,
      items: items.items.map((item) =>
        item.kind === "list" ? list(item) : this.value(item, Level.Data, "A parameter"),
      ),
    });
    if (fallback !== undefined) parameter.fallback = this.value(fallback, Level.Data, "A default", unindexed);
    if (value?.kind === "list") parameter.value = list(value);
    else if (value?.kind === "file") {
      parameter.value = checkFileSource(this.context, value, this.pending.scope);
      const { length } = parameter.indices;
      const ownLength = length - (parameter.agent?.indices.length ?? 0);
      const count = value.columns?.length ?? 0;
      const fits =
        count === 0
          ? length === 1 || length === 2 || ownLength === 2
          : count === length + 1 || (count === ownLength + 1 && ownLength > 0);
      const wanted = `${length === 0 ? "" : `${plural(length, "key column")} and then `}the value's column, in round brackets`;
      if (!fits) this.context.fail(formFault.columnCount(value.path.span, wanted, count));
    } else if (value !== undefined) parameter.value = this.value(value, Level.Data, "A parameter");
  }

  private variable(variable: Variable, declaration: DeclarationOf<"var" | "flow">): void {
    for (const which of ["lower", "upper", "start"] satisfies (keyof Bounds)[]) {
      const syntax = declaration.bounds[which];
      if (syntax !== undefined)
        variable[which] = this.value(syntax, Level.Data, which === "start" ? "A start" : "A bound");
    }
    const { stage } = declaration.bounds;
    if (stage !== undefined) variable.stage = checkStage(this.context, stage, this.pending.scope);
    if (declaration.kind === "var") return;
    if (stage !== undefined) this.context.fail(stageFault.ofFlow(stage.span));
    variable.lower ??= ZERO;
    if ((literalNumber(variable.lower) ?? 0) < 0)
      this.context.fail(formFault.negativeFlow(variable.lower.span ?? variable.span));
    const [seller, buyer] = [declaration.seller, declaration.buyer].map((step) => this.party(step));
    if (seller !== undefined && buyer !== undefined) variable.trade = { seller, buyer };
  }

  private party(step: PathStep): Party | undefined {
    const { context } = this;
    const entry = context.names.get("value", step.name.text);
    const agent = entry === undefined ? undefined : context.declared.get(entry);
    if (entry === undefined || agent?.kind !== "agent") {
      const isReported = context.excuses(step.name);
      context.fail(isReported ? undefined : nameFault.notAnAgent(step.name, context.names.names("agent")));
      return undefined;
    }
    context.use(step.name, entry);
    if (entry.declaration.kind === "coalition") context.fail(stageFault.coalitionTrades(step.name));
    return { agent, subscripts: checkSubscripts(context, step, setsOf(agent), this.pending.scope), span: step.span };
  }

  private relation(syntax: Expression, kind: string): Relation | undefined {
    if (
      syntax.kind !== "compare" ||
      (syntax.operator !== "<=" && syntax.operator !== ">=" && syntax.operator !== "==")
    ) {
      this.context.fail(formFault.notARelation(syntax.span, kind));
      return undefined;
    }
    const [left, right] = [syntax.left, syntax.right].map((side) => this.value(side, this.termsLevel, `A ${kind}`));
    return { sense: syntax.operator, left, right };
  }

  private condition(condition: Condition, { body, variable }: DeclarationOf<"condition">): void {
    if (body.kind !== "compare") condition.body = this.value(body, Level.Variables, "A condition");
    else condition.relation = this.relation(body, "condition");
    if (condition.relation !== undefined) {
      const { sense, left, right } = condition.relation;
      const [more, less] = sense === "<=" ? [right, left] : [left, right];
      condition.body = { kind: "add", args: [more, { kind: "multiply", args: [MINUS_ONE, less] }], span: body.span };
    }
    const paired = checkValue(this.context, variable, this.pending.scope);
    if (paired === INVALID) return;
    const target = paired.kind === "ref" && paired.target.kind === "variable" ? paired.target : undefined;
    if (target?.role === "market") condition.variable = { kind: "ref", target, args: paired.args, span: paired.span };
    else {
      const isDecided = target !== undefined && target.role !== "multiplier";
      this.context.fail(
        formFault.notAMarketVariable(variable.span, isDecided ? "is already decided by an agent" : "is not a variable"),
      );
    }
  }
}

/** The quantity that comes with a declaration, and has the same elements. */
export function companionOf(declared: Declared): (Family & Declared) | undefined {
  if (declared.kind === "constraint") return declared.multiplier;
  if (declared.kind === "agent") return declared.profit;
  return declared.kind === "variable" ? declared.price : undefined;
}
