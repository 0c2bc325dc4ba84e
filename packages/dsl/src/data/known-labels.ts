import { mayHold } from "../check/labels.ts";
import { formulasOf } from "../model/dependencies.ts";
import type { Label } from "../model/label.ts";
import type { Model, ModelSet } from "../model/model.ts";
import { memoize, nodesOf } from "../model/traverse.ts";
import type { KnownLabels } from "./table.ts";
import { tidied } from "./tidy-label.ts";

const folded = (label: Label): string => String(tidied(label)).toLowerCase();

/** What the model's text says of a set's labels. Of a set from a file, it may still name some: `i != "Total"`. */
export function knownLabels(model: Model, set: ModelSet): KnownLabels {
  const { source } = set;
  if (source.kind === "range") return { isComplete: true, has: (label) => mayHold(set, label) };
  const written = source.kind === "file" ? labelsNamed(model) : labelsListed(set);
  return { isComplete: source.kind !== "file", has: (label) => written.size > 0 && written.has(folded(label)) };
}

const labelsListed = memoize(
  ({ source }: ModelSet): ReadonlySet<string> =>
    new Set(
      source.kind === "tuples" ? source.tuples.flatMap(({ labels }) => labels.map(({ label }) => folded(label))) : [],
    ),
);

const labelsNamed = memoize((model: Model): ReadonlySet<string> => {
  const { sets, parameters, variables, definitions, agents, constraints, conditions } = model;
  const families = [...parameters, ...variables, ...definitions, ...agents, ...constraints, ...conditions];
  const named = new Set(sets.flatMap((set) => (set.components.length > 0 ? [...labelsListed(set)] : [])));
  for (const node of nodesOf(families.flatMap((family) => [...family.guards, ...formulasOf(family)]))) {
    if (node.kind === "label") named.add(folded(node.label));
  }
  return named;
});
