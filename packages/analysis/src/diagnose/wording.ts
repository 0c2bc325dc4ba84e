import { type Domain, elementName, listed, type System } from "@clsc/dsl";

// The phrases that several diagnoses share.

/** Six digits, with no trailing zeros. */
export function figure(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "undefined" : value > 0 ? "inf" : "-inf";
  const rounded = Number(value.toPrecision(6));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e9);
  return isPlain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

/** As in the results, where a multiplier is its constraint's `.dual`. */
export function variableName({ unknowns }: System, place: number): string {
  return unknowns.name(place) + (unknowns.at(place).variable.role === "multiplier" ? ".dual" : "");
}

/** A few elements by their labels, and many by their number: `ship (8 of 12 elements, such as ship[a,b])`. */
export function elementsPhrase(name: string, domain: Domain, elements: readonly number[]): string {
  const named = (element: number): string => elementName(name, domain.labels(element));
  if (elements.length === 1 || (elements.length <= 3 && elements.length < domain.count))
    return elements.map(named).join(", ");
  const [count, total] = [elements.length, domain.count].map(grouped);
  if (count === total) return `${name} (${count === "2" ? "both" : `all ${count}`} elements)`;
  return `${name} (${count} of ${total} elements, such as ${named(elements[0])})`;
}

/** Places of x in rising order, gathered by variable. */
export function placesPhrase(system: System, places: readonly number[]): string {
  return listed(
    system.unknowns.runs.flatMap(({ variable, domain, offset }) => {
      const elements = places.filter((place) => place >= offset && place < offset + domain.count);
      const name = variable.role === "multiplier" ? `${variable.name}.dual` : variable.name;
      return elements.length === 0
        ? []
        : elementsPhrase(
            name,
            domain,
            elements.map((place) => place - offset),
          );
    }),
  );
}

/** With commas. The first call of toLocaleString takes longer than a small solve. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
