import type { Freedom, Outcome } from "@clsc/analysis";
import {
  type Agent,
  type Definition,
  type Domain,
  type Expr,
  type Family,
  freeIndices,
  Level,
  printExpression,
  type Quantity,
  ref,
  type Variable,
} from "@clsc/dsl";
import type { End, Key, Limit, Series, Tier, Trade } from "../series.ts";

/** The slack, as a share of a constraint's sides, that is only rounding. */
const TIGHT = 1e-9;

export function keysOf({ indices }: Family, domain: Domain): Key[] {
  return domain.sets.map((set, at) => ({
    index: indices[at].name,
    set: indices[at].set.name,
    labels: Array.from({ length: set.size }, (_, position) => set.label(position)),
    codes: domain.column(at),
  }));
}

/** Reads from a solution what its files and pictures need. No solve of the same model may be running. */
export class SolutionReader {
  private knownTiers: Map<Agent, Tier> | undefined;

  constructor(readonly outcome: Outcome) {}

  series(quantity: Quantity, name = quantity.name): Series {
    const { domain, values } =
      this.outcome.results.find((result) => result.quantity === quantity) ?? this.outcome.read(quantity);
    const { freedom } = this;
    return {
      name,
      description: quantity.description,
      keys: keysOf(quantity, domain),
      values,
      notUnique: freedom?.notUnique(quantity),
      totalNotUnique: freedom?.totalNotUnique(quantity),
    };
  }

  /** Those that the solve was asked for. */
  results(): Series[] {
    return this.outcome.results.map(({ quantity, name }) => this.series(quantity, name));
  }

  tiers(): Tier[] {
    return [...this.tierMap().values()];
  }

  trades(): Trade[] {
    return this.program.model.variables.flatMap((flow) => {
      if (flow.trade === undefined || flow.price === undefined) return [];
      const { seller, buyer } = flow.trade;
      const volume = this.series(flow);
      const named = [...seller.subscripts, ...buyer.subscripts].flatMap(freeIndices);
      const goods = volume.keys.filter((_, at) => !named.includes(flow.indices[at]));
      return {
        volume,
        shifts: volume.notUnique === undefined ? [] : this.shifts(flow),
        price: this.series(flow.price),
        seller: this.end(flow, seller),
        buyer: this.end(flow, buyer),
        goods,
      };
    });
  }

  limits(): Limit[] {
    return this.program.model.constraints.map((constraint) => {
      const { name, multiplier, relation } = constraint;
      const [left, right] = [relation.left, relation.right].map((side) => this.values(constraint, side));
      const isTight = (at: number): boolean => {
        const slack = (relation.sense === ">=" ? 1 : -1) * (left[at] - right[at]);
        const rounding = Math.max(
          10 * this.outcome.residual,
          TIGHT * Math.min(Math.abs(left[at]), Math.abs(right[at])),
        );
        return relation.sense === "==" || slack <= rounding;
      };
      const text = printExpression({
        kind: "compare",
        operator: relation.sense,
        args: [relation.left, relation.right],
      });
      const own = constraint.agent && `${printExpression(ref(constraint.agent.profit)).slice(0, -"profit".length)}`;
      return {
        name,
        relation: own === undefined ? text : text.replaceAll(own, ""),
        isEquation: relation.sense === "==",
        dual: this.series(multiplier),
        binding: [...left.keys()].filter(isTight),
      };
    });
  }

  private get program(): Outcome["attempt"]["model"]["program"] {
    return this.outcome.attempt.model.program;
  }

  private get freedom(): Freedom | undefined {
    return this.outcome.attempt.options.checks === "none" ? undefined : this.outcome.freedom;
  }

  private shifts(flow: Variable): Float64Array[] {
    const { standing, others } = this.outcome.freedom;
    const { offset, domain } = this.outcome.attempt.system.unknowns.of(flow);
    const here = standing?.x ?? this.outcome.x;
    return others.map((other) =>
      other.slice(offset, offset + domain.count).map((value, at) => value - here[offset + at]),
    );
  }

  private tierMap(): Map<Agent, Tier> {
    this.knownTiers ??= new Map(
      [...this.program.derivation.accounts].map(([agent, lines]) => {
        const accounts = lines.map(({ kind, amount }) => ({ kind, amount: this.series(amount) }));
        return [
          agent,
          { name: agent.name, description: agent.description, profit: this.series(agent.profit), accounts },
        ];
      }),
    );
    return this.knownTiers;
  }

  /** A formula's value at each element of a family. */
  private values(family: Family, body: Expr): Float64Array {
    const formula: Definition = { ...family, kind: "definition", role: "report", body, level: Level.Solution };
    return this.outcome.read(formula).values;
  }

  private end(flow: Variable, { agent, subscripts }: NonNullable<Variable["trade"]>["seller"]): End {
    const { domain } = this.outcome.read(flow);
    const columns = subscripts.map((subscript, at) => {
      const { set } = agent.indices[at];
      if (subscript.kind === "index" && subscript.index.set === set)
        return domain.column(flow.indices.indexOf(subscript.index));
      return Int32Array.from(this.values(flow, { kind: "ord", set, args: [subscript] }), (place) => place - 1);
    });
    return {
      tier: this.tierMap().get(agent) as Tier,
      agents: this.outcome.read(agent.profit).domain.find(columns, domain.count),
    };
  }
}
