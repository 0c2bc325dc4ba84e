import fc from "fast-check";
import { expect, it } from "vitest";
import { parseElement, spelledElement } from "./element-text.ts";

it.each([
  ["markets", []],
  ["a[ ]", []],
  ["beta[*, p2]", [undefined, "p2"]],
  ['a["x, y", 3]', ["x, y", 3]],
  ["a['x, y']", ["x, y"]],
  ["a[Côte d'Ivoire,'s-Hertogenbosch]", ["Côte d'Ivoire", "'s-Hertogenbosch"]],
  ['a[12" pipe]', ['12" pipe']],
  ['a["12"" pipe, steel"]', ['12" pipe, steel']],
  ['a["12\\" pipe, steel"]', ['12" pipe, steel']],
  [`a['12" pipe, steel']`, ['12" pipe, steel']],
  ["a['O''Hare, IL']", ["O'Hare, IL"]],
  [`a["O'Hare, IL"]`, ["O'Hare, IL"]],
  ['a["say \\"a\\", then \\"b\\""]', ['say "a", then "b"']],
  ['a["C:\\", "D:\\"]', ["C:\\", "D:\\"]],
])("reads %s", (text, labels) => expect(parseElement(text)?.labels).toEqual(labels));

it("joins the steps of a member, and refuses other forms", () => {
  expect(parseElement("Firm[a].cost[b]")).toEqual({ name: "Firm.cost", labels: ["a", "b"] });
  for (const text of ["", "a[b", 'a["b]', "a b", "a[b]c", "a."]) expect(parseElement(text), text).toBeUndefined();
});

it("reads back any labels that it spells", () => {
  const label = fc.string({ unit: fc.constantFrom(...`ab ,"\\].*`), minLength: 1, maxLength: 6 });
  const property = fc.property(fc.array(label, { minLength: 1, maxLength: 3 }), (labels) => {
    expect(parseElement(spelledElement("p", labels))?.labels).toEqual(labels);
  });
  fc.assert(property, { seed: 16, numRuns: 3000 });
});
