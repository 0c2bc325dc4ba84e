import { isArithmetic } from "../derive/partial.ts";
import { Block, type Input, type Site } from "../evaluate/stage.ts";
import { passing } from "../expand/tests.ts";
import { factorsOf, productOf } from "../model/algebra.ts";
import { type Expr, input, number } from "../model/expression.ts";
import { keyOf } from "../model/key.ts";
import { isLight, unfolded } from "../model/lets.ts";
import { isData } from "../model/traverse.ts";
import { constantOf } from "../tape/constants.ts";
import type { Lowerer } from "./lowerer.ts";
import { collectMonomials } from "./monomials.ts";

/**
 * Makes one block of an expression. Its arithmetic becomes the formula, and all else a gathered input. In a stage that runs
 * at every point, data are folded into inputs of their own, so that they are computed once, in float64.
 * `columns` holds the slots that other blocks of the site have gathered.
 */
export function blockOf(
  lowering: Lowerer,
  expr: Expr,
  site: Site,
  foldsData: boolean,
  columns: Map<string, Int32Array>,
): Block {
  const inputs: Input[] = [];
  const places = new Map<string, Expr>();
  const built = new Map<Expr, Expr>();

  const gathered = (source: Expr): Expr => {
    let place = places.get(keyOf(source));
    if (place === undefined) {
      const slots = columns.get(keyOf(source)) ?? lowering.slotsOf(source, site.frame);
      columns.set(keyOf(source), slots);
      place = input(inputs.push({ varies: !isData(source), sources: [source], slots }) - 1);
      places.set(keyOf(source), place);
    }
    return place;
  };

  const build = (node: Expr): Expr => {
    const result = built.get(node) ?? translate(node);
    built.set(node, result);
    return result;
  };

  const folded = (node: Expr): Expr | undefined => {
    const constant = constantOf(node);
    return constant === undefined ? undefined : number(constant);
  };

  const translate = (node: Expr): Expr => {
    const [first, second, third] = node.args;
    if (node.kind === "number") return node;
    if (node.kind === "given") return build(first);
    if (foldsData && isData(node)) return folded(node) ?? gathered(node);
    if (node.kind === "ref" && node.target.kind === "definition" && isLight(node.target))
      return build(unfolded(node.target, node.args));
    if (node.kind === "if") {
      const { length } = passing(lowering.instance, first, site.frame);
      if (length === 0 || length === site.frame.count) return build(length === 0 ? third : second);
    }
    // tfjs refuses an input that the result does not depend on.
    if (node.kind === "power" && constantOf(second) === 0) return number(1);
    if (node.kind === "power") return { ...node, args: [build(first), folded(second) ?? build(second)] };
    if (node.kind === "multiply" && foldsData) {
      const factors = factorsOf(node);
      const data = factors.filter((factor) => isData(factor) && folded(factor) === undefined);
      const rest = factors.filter((factor) => !data.includes(factor));
      return productOf([...rest, ...(data.length > 0 ? [productOf(data)] : [])].map(build));
    }
    return isArithmetic(node) ? { ...node, args: node.args.map(build) } : gathered(node);
  };

  const formula = build(expr);
  return new Block(foldsData ? collectMonomials(formula) : formula, inputs, site);
}
