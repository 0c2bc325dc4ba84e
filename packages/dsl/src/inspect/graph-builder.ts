import type { System } from "../compile/system.ts";
import { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { join } from "../expand/join.ts";
import { gather, groupsOf, sequence } from "../expand/rows.ts";
import { type Running, runningOf } from "../expand/running.ts";
import { runningFormOf } from "../expand/running-form.ts";
import { roundsOf } from "../expand/scan.ts";
import { supportOf } from "../expand/support.ts";
import { split } from "../expand/tests.ts";
import { elementsOf, projected, valuesOf } from "../expand/values.ts";
import { shared } from "../lower/sums.ts";
import { foldOf, productOf } from "../model/algebra.ts";
import { type Expr, type ExprOf, input, isNumber, number } from "../model/expression.ts";
import { keyOf } from "../model/key.ts";
import { type Definition, Level } from "../model/model.ts";
import { freeIndices } from "../model/traverse.ts";
import { constantOf } from "../tape/constants.ts";
import { Graph, type Layer, type Recipe } from "./graph.ts";
import { Operations } from "./operations.ts";

const MANY_LAYERS = 1000;
const TIMES = productOf([input(0), input(1)]);

/** Lays formulas out as a graph. Each element of a let or a shared sum gets one node, and only if it is read. */
export class GraphBuilder {
  private readonly instance: Instance;
  private readonly layers: Layer[] = [];
  private readonly operations = new Operations();
  private readonly lets = new Map<Definition, Int32Array>();
  private readonly built = new WeakMap<Frame, Map<string, Int32Array>>();
  private readonly zero: number;
  private size: number;
  private edges = 0;

  /** Past `most` nodes and edges it throws the Refusal of any size limit. */
  constructor(
    private readonly system: System,
    private readonly most: number,
  ) {
    this.instance = system.instance;
    this.zero = system.unknowns.count;
    this.size = this.zero + 1;
  }

  /** A new node for each row, which nothing else reads. It must be called within a declaration of the instance. */
  root(expr: Expr, frame: Frame): Int32Array {
    const children = this.nodesOf(expr, frame);
    return this.add(expr, frame, { kind: "sum", children, firstChild: sequence(frame.count + 1) });
  }

  finish(): Graph {
    return new Graph(this.system, this.layers);
  }

  private nodesOf(expr: Expr, frame: Frame): Int32Array {
    if (frame.count === 0 || isNumber(expr, 0)) return new Int32Array(frame.count).fill(this.zero);
    if (frame !== Frame.UNIT && freeIndices(expr).length === 0)
      return new Int32Array(frame.count).fill(this.nodesOf(expr, Frame.UNIT)[0]);
    const known = this.built.get(frame) ?? new Map<string, Int32Array>();
    this.built.set(frame, known);
    const nodes = known.get(keyOf(expr)) ?? this.build(expr, frame);
    known.set(keyOf(expr), nodes);
    return nodes;
  }

  private build(expr: Expr, frame: Frame): Int32Array {
    switch (expr.kind) {
      case "ref":
        return this.reference(expr, frame);
      case "given":
        return this.add(expr, frame, { kind: "given", children: this.nodesOf(expr.args[0], frame) });
      case "if":
        return this.choice(expr, frame);
      case "sum":
      case "prod":
        return this.series(expr, frame);
      case "add": {
        const children = interleaved(expr.args.map((arg) => this.nodesOf(arg, frame)));
        const firstChild = sequence(frame.count + 1).map((row) => row * expr.args.length);
        return this.add(expr, frame, { kind: "sum", children, firstChild });
      }
      case "multiply":
      case "power":
      case "call":
        return this.arithmetic(expr, frame);
      default:
        return this.add(expr, frame, { kind: "constant", values: valuesOf(this.instance, expr, frame) });
    }
  }

  private reference(expr: ExprOf<"ref">, frame: Frame): Int32Array {
    const { instance, zero } = this;
    const { target, args } = expr;
    if (target.kind === "parameter" || (target.kind === "definition" && target.level === Level.Data))
      return this.add(expr, frame, { kind: "data", slots: instance.slotsAt(expr, frame) });
    const elements = elementsOf(instance, target, args, frame);
    if (target.kind === "variable") {
      const { offset } = this.system.unknowns.of(target);
      for (let row = 0; row < elements.length; row++) elements[row] = elements[row] < 0 ? zero : offset + elements[row];
      return elements;
    }
    const domain = instance.domain(target);
    const nodes = this.lets.get(target) ?? new Int32Array(domain.count).fill(-1);
    this.lets.set(target, nodes);
    const wanted = elements.filter((element) => element >= 0 && nodes[element] === -1 && --nodes[element] < 0);
    const fresh = this.nodesOf(target.body, domain.frame(target.indices).select(wanted));
    for (let at = 0; at < wanted.length; at++) nodes[wanted[at]] = fresh[at];
    return elements.map((element) => (element < 0 ? zero : nodes[element]));
  }

  private choice({ args: [test, ...branches] }: Expr, frame: Frame): Int32Array {
    const nodes = new Int32Array(frame.count);
    for (const [branch, part] of split(this.instance, test, frame).entries()) {
      for (const [at, node] of this.nodesOf(branches[branch], part.frame).entries()) nodes[part.rows[at]] = node;
    }
    return nodes;
  }

  private series(expr: ExprOf<"sum" | "prod">, frame: Frame): Int32Array {
    const { instance } = this;
    const rewritten = expr.kind === "sum" ? shared(instance, expr) : expr;
    if (rewritten !== expr) return this.nodesOf(rewritten, frame);
    const [body, ...guards] = expr.args;
    const { distinct, numbers } = projected(instance, frame, freeIndices(expr));
    const form = expr.kind === "sum" ? runningFormOf(instance, expr) : undefined;
    if (expr.kind === "sum" && form)
      return gather(this.running(expr, distinct, runningOf(instance, expr, form, distinct)), numbers);
    const support = expr.kind === "sum" ? supportOf(instance, body) : [];
    const terms = join(instance, distinct, expr.indices, [...guards, ...support]);
    const { start: firstChild, rows } = groupsOf(terms.rows, distinct.count);
    const children = gather(this.nodesOf(body, terms.frame), rows);
    if (expr.kind === "sum") return gather(this.add(expr, distinct, { kind: "sum", children, firstChild }), numbers);

    // After the round with this gap, each place at a multiple of twice the gap holds the whole from there on.
    const { pair, empty } = foldOf(expr);
    for (let gap = 1; ; gap *= 2) {
      const [owners, places]: number[][] = [[], []];
      for (let row = 0; row < distinct.count; row++) {
        for (let at = firstChild[row]; at + gap < firstChild[row + 1]; at += 2 * gap) {
          owners.push(row);
          places.push(at);
        }
      }
      if (places.length === 0) break;
      const operands = [0, gap].map((shift) => Int32Array.from(places, (at) => children[at + shift]));
      const nodes = this.operate(expr, distinct.select(Int32Array.from(owners)), pair, operands);
      for (const [place, at] of places.entries()) children[at] = nodes[place];
    }
    const [none] = this.nodesOf(number(empty), Frame.UNIT);
    return numbers.map((row) => (firstChild[row] < firstChild[row + 1] ? children[firstChild[row]] : none));
  }

  private running(sum: Expr, frame: Frame, running: Running): Int32Array {
    const { terms, links, growth } = running;
    const { start: firstChild, rows: own } = groupsOf(terms.rows, frame.count);
    const children = gather(this.nodesOf(sum.args[0], terms.frame), own);
    const totals = this.add(sum, frame, { kind: "sum", children, firstChild });
    const growths = isNumber(growth, 1) ? undefined : new Int32Array(frame.count).fill(this.zero);
    if (growths) put(growths, links.rows, this.nodesOf(growth, links.frame));
    for (const { rows, from } of roundsOf(running)) {
      const part = frame.select(rows);
      const grown = (nodes: Int32Array): Int32Array =>
        growths ? this.operate(sum, part, TIMES, [gather(growths, rows), gather(nodes, from)]) : gather(nodes, from);
      const pairs = interleaved([gather(totals, rows), grown(totals)]);
      put(
        totals,
        rows,
        this.add(sum, part, {
          kind: "sum",
          children: pairs,
          firstChild: sequence(rows.length + 1).map((row) => 2 * row),
        }),
      );
      if (growths) put(growths, rows, grown(growths));
    }
    return totals;
  }

  /** Numbers go into the operation itself. A long product is taken two factors at a time. */
  private arithmetic(expr: Expr, frame: Frame): Int32Array {
    const constant = constantOf(expr);
    if (Number.isFinite(constant)) return this.nodesOf(number(Number(constant)), frame);
    // In a model that is written term by term, each coefficient would make an operation of its own.
    const isCoefficient = expr.kind === "multiply" && frame === Frame.UNIT && this.layers.length > MANY_LAYERS;
    const isInline = (arg: Expr): boolean =>
      constant === undefined && !isCoefficient && Number.isFinite(constantOf(arg));
    let operands = expr.args.filter((arg) => !isInline(arg)).map((arg) => this.nodesOf(arg, frame));
    while (operands.length > 2)
      operands = [this.operate(expr, frame, TIMES, operands.slice(0, 2)), ...operands.slice(2)];
    let inputs = 0;
    const args = expr.args.flatMap((arg) => {
      if (isInline(arg)) return number(Number(constantOf(arg)));
      return inputs < operands.length ? input(inputs++) : [];
    });
    return this.operate(expr, frame, { ...expr, args }, operands);
  }

  private operate(expr: Expr, frame: Frame, formula: Expr, operands: readonly Int32Array[]): Int32Array {
    const operation = this.operations.of(formula, operands.length);
    return this.add(expr, frame, { kind: "operation", operation, children: interleaved(operands) });
  }

  private add(expr: Expr, frame: Frame, recipe: Recipe): Int32Array {
    const start = this.size;
    this.size += frame.count;
    this.edges += "children" in recipe ? recipe.children.length : 0;
    if (this.size + this.edges > this.most) this.instance.refuseSize(this.size + this.edges, "terms", this.most);
    if (frame.count > 0) this.layers.push({ ...recipe, start, expr, frame });
    return sequence(frame.count, start);
  }
}

function put(column: Int32Array, rows: Int32Array, values: Int32Array): void {
  for (let at = 0; at < rows.length; at++) column[rows[at]] = values[at];
}

function interleaved(columns: readonly Int32Array[]): Int32Array {
  if (columns.length === 1) return columns[0];
  const rows = new Int32Array(columns.length * (columns[0]?.length ?? 0));
  for (const [at, column] of columns.entries()) {
    for (let row = 0; row < column.length; row++) rows[row * columns.length + at] = column[row];
  }
  return rows;
}
