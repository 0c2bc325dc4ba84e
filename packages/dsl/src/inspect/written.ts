import { labelAt, whereAt } from "../data/validate.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Expr } from "../model/expression.ts";
import { elementName } from "../model/label.ts";
import { nodesOf } from "../model/traverse.ts";
import type { Graph } from "./graph.ts";

/** A node as the modeller knows it. */
export interface Written {
  readonly expr: Expr;
  /** Its own, or that of the nearest part of it that has one. */
  readonly span: Span | undefined;
  /** `i = north, l = 2`, or empty. */
  readonly indices: string;
}

export function writtenAt(graph: Graph, node: number): Written | undefined {
  const layer = graph.layerOf(node);
  if (layer === undefined) return undefined;
  const { expr, frame, start } = layer;
  const span = [...nodesOf([expr])].find((part) => part.span !== undefined)?.span;
  return { expr, span, indices: whereAt(graph.system.instance, expr, frame, node - start) };
}

/** The nearest variables and parameters that a node reads. A variable is given by its place. */
export function inputsOf(graph: Graph, node: number, most: number): { source: number | string; value: number }[] {
  const inputs = new Map<number | string, number>();
  const reached = new Set([node]);
  for (const each of reached) {
    const layer = graph.layerOf(each);
    if (each < graph.variables) inputs.set(each, graph.values[each]);
    else if (layer?.kind === "data" && layer.expr.kind === "ref") {
      const labels = layer.expr.args.map((arg) => labelAt(graph.system.instance, arg, layer.frame, each - layer.start));
      inputs.set(elementName(layer.expr.target.name, labels), graph.values[each]);
    }
    if (inputs.size === most) break;
    for (const child of graph.childrenOf(each).subarray(0, most)) reached.add(child);
  }
  return [...inputs].map(([source, value]) => ({ source, value }));
}
