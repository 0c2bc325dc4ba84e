import { expect, it } from "vitest";
import { complete } from "./completion.ts";
import { definitionAt } from "./definition.ts";
import { highlight } from "./highlight.ts";
import { hover } from "./hover.ts";
import { libraryText, open } from "./testing/open.ts";

const MODEL = `set S = {a, b} index i in S set L(S, S) = {(a, b)}
param c[i]   "unit  cost" = [1, 2]
agent F[i] { var x "output" >= 0 cost k = c[i] * x + 3 * x^2 constraint cap: x <= 1 }
`;

async function shown(marked: string): Promise<string[] | undefined> {
  const { analysis, offset } = await open(marked);
  return hover(analysis, offset)?.parts.map(({ text }) => text);
}

it.each([
  ["let y[i] = ‸c[i]", ['param c[i] "unit  cost" = [1, 2]', "unit  cost", "For i in S."]],
  ["let y[i] = 1 + c‸[", ['param c[i] "unit  cost" = [1, 2]', "unit  cost", "For i in S."]],
  ["let y[i] = c[‸i]", ["index i in S"]],
  ["let y = sum(p in S, c[‸p])", ["p in S"]],
  ["let y = sum((u, v) in L, c[‸v])", ["(u, v) in L"]],
  ["function f(s, t) = ‸t", ["t", "A parameter of f."]],
  ["let y = l‸og(2)", ["log(x)", "The natural logarithm."]],
  ["report r[i] = F[i].cap.d‸ual", ["CONSTRAINT[...].dual", expect.stringContaining("gain")]],
  ["let y = 1‸0", undefined],
])("%s", async (text, expected) => expect(await shown(MODEL + text)).toEqual(expected));

it("shows a variable's derived condition", async () => {
  const condition = (await shown(`${MODEL}report r[i] = F[i].‸x`))?.at(-1);
  for (const term of ["c[i]", "6 * F[i].x", "F[i].cap.dual"]) expect(condition).toContain(term);
});

it("says so where a mistake leaves the condition incomplete", async () => {
  expect((await shown(`${MODEL}extend F[i] { cost more = ‸x * }`))?.join()).toContain(
    "without the declarations that have",
  );
});

it("colours a keyword that is a name as a name", () => {
  const text = "flow cost from A to B # x";
  expect(
    highlight(text)
      .map(({ kind }) => kind)
      .join(" "),
  ).toBe("keyword variable keyword variable keyword variable comment");
});

it("answers at every stage of typing a model, and with any one line missing", async () => {
  const text = libraryText("xu-cao-2016");
  const lines = text.split("\n");
  const typed = Array.from({ length: text.length / 23 }, (_, at) => `${text.slice(0, 23 * at)}‸`);
  const holed = lines.map((_, at) => lines.toSpliced(at, 1).join("\n").replace("flow ship", "flow ‸ship"));
  let conditions = 0;
  for (const marked of [...typed, ...holed]) {
    const { analysis, offset } = await open(marked);
    expect(complete(analysis, offset).start).toBeLessThanOrEqual(offset);
    expect(definitionAt(analysis, offset)?.file ?? analysis.file).toBe(analysis.file);
    if (hover(analysis, offset)?.parts.some((part) => part.text.includes("⟂"))) conditions++;
  }
  expect(conditions).toBeGreaterThan(lines.length / 2);
});
