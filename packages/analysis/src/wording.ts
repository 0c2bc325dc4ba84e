import {
  type Domain,
  type Expr,
  elementName,
  grouped,
  listed,
  printExpression,
  type System,
  textOf,
  type Variable,
} from "@clsc/dsl";

// The phrases that several diagnoses share.

/** With no trailing zeros. */
export function figure(value: number, digits = 6): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e9);
  return isPlain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

/** As in the results, where a multiplier is its constraint's `.dual`. */
export function resultName({ role, name }: Variable): string {
  return role === "multiplier" ? `${name}.dual` : name;
}

export function variableName({ unknowns }: System, place: number): string {
  const { variable, domain, offset } = unknowns.at(place);
  if (variable.kink !== undefined) return `the kink of ${unknowns.name(place)}`;
  return elementName(resultName(variable), domain.labels(place - offset));
}

/** A few elements by their labels, and many by their number: `ship (8 of 12 elements, such as ship[a,b])`. */
export function elementPhrases(name: string, domain: Domain, elements: readonly number[], most = 3): string[] {
  const named = (element: number): string => elementName(name, domain.labels(element));
  if (elements.length === 1 || (elements.length <= most && elements.length < domain.count)) return elements.map(named);
  const [count, total] = [elements.length, domain.count].map(grouped);
  if (count === total) return [`${name} (${count === "2" ? "both" : `all ${count}`} elements)`];
  return [`${name} (${count} of ${total} elements, such as ${named(elements[0])})`];
}

/** Places of x in rising order, gathered by variable. */
export function placesPhrase(system: System, places: readonly number[]): string {
  return listed(
    system.unknowns.runs.flatMap(({ variable, domain, offset }) => {
      const elements = places.filter((place) => place >= offset && place < offset + domain.count);
      const name = resultName(variable);
      return elements.length === 0
        ? []
        : elementPhrases(
            name,
            domain,
            elements.map((place) => place - offset),
          );
    }),
  );
}

/** An expression as it was written, on one line and cut to length. */
export function sourceOf(expr: Expr, longest = 70): string {
  const text = (expr.span === undefined ? printExpression(expr) : textOf(expr.span))
    .replace(/#[^"\n]*\n/g, " ")
    .replace(/\s+/g, " ");
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}
