import { describe, expect, it } from "vitest";
import { expectMarked } from "../check/testing/marked.ts";
import { textOf } from "../diagnostics/source.ts";

const base = `set S = {a, b} index i in S param rho = 1
  agent F[i] { var x >= 0 cost k = rho * x^2 constraint cap: x <= 1 }`;

async function inForce(text: string, others: Record<string, string>): Promise<string[]> {
  const { names } = await expectMarked(text, [], others);
  const entries = names.entries().flatMap((entry) => [entry, ...entry.members.entries()]);
  return entries
    .filter(({ declaration }) => declaration.kind !== "agent")
    .map(({ declaration }) => textOf(declaration.span));
}

describe("extends", () => {
  it("adds, overrides and removes, in any order, under any letter", async () => {
    const lines = [
      'extends "base"',
      "override param rho = 2",
      "extend F[m in S] { override cost k = ord(m) * x remove cap }",
      "extend F[i] { constraint cap: x <= 2 }",
    ];
    for (const order of [lines, lines.toReversed()]) {
      expect((await inForce(order.join("\n"), { base })).slice(2)).toEqual([
        "override param rho = 2",
        "var x >= 0",
        "override cost k = ord(m) * x",
        "constraint cap: x <= 2",
      ]);
    }
  });

  it("reads a file once, however many extend it", async () => {
    const files = { left: 'extends "top"', right: 'extends "top" index i in S', top: "set S = 1..2 index i in S" };
    expect(await inForce('extends "left" extends "right"', files)).toEqual(["set S = 1..2", "index i in S"]);
  });

  it.each(['extends "top" extends "patch"', 'extends "patch" extends "top"'])(
    "lets a sister file change a name: %s",
    async (text) => {
      expect(await inForce(text, { top: "param a = 1", patch: "override param a = 2" })).toEqual([
        "override param a = 2",
      ]);
    },
  );

  it("refuses two changes of one name, unless the file that joins them settles it", async () => {
    const both = 'extends "left" extends "right"';
    const files = { top: "param a = 1", left: 'extends "top" override param a = 2' };
    await expectMarked(both, ["conflict"], { ...files, right: 'extends "top" override param ⟦a⟧ = 3' });
    const settled = await inForce(`${both} override param a = 4`, {
      ...files,
      right: 'extends "top" override param a = 3',
    });
    expect(settled).toEqual(["override param a = 4"]);
  });

  it.each(['extends "left" extends "right"', 'extends "right" extends "left"'])(
    "does not let one file replace an agent that its sister adds to: %s",
    async (both) => {
      const files = { top: "agent F {}", left: 'extends "top" extend F { var x }' };
      await expectMarked(both, ["conflict"], { ...files, right: 'extends "top" override agent ⟦F⟧ {}' });
      const right = 'extends "top" override agent F {}';
      expect(await inForce(`${both} override agent F { var y }`, { ...files, right })).toEqual(["var y"]);
    },
  );

  it.each([
    ["param ⟦rho⟧ = 2", "Write 'override'"],
    ["agent ⟦F⟧[i] {}", "extend F"],
    ["override param ⟦rh0⟧ = 2", "Did you mean 'rho'?"],
    ["remove ⟦cap⟧", "inside 'extend F'"],
    ["override cost ⟦k⟧ = 0", "extend AGENT"],
    ["extend ⟦G⟧ {}", "no agent 'G'"],
    ["extend ⟦F⟧ {}", "F[S]"],
    ["extend F[i] { set ⟦T⟧ = 1..2 }", "cannot stand inside"],
    ["override param rho = 2 override param ⟦rho⟧ = 3", "conflict"],
    ["override remove ⟦rho⟧", "cannot go before"],
  ])("reports %s", (text, phrase) => expectMarked(`extends "base" ${text}`, [phrase], { base }));

  it("points from a use to the removal", async () => {
    const { diagnostics } = await expectMarked('extends "top" remove a', ["removed"], {
      top: "param a = 1 let y = ⟦a⟧",
    });
    expect(diagnostics[0].related?.[0].span.file.path).toBe("main");
  });

  it("reports a cycle of files", () =>
    expectMarked('extends "a"', ["a → b → a"], { a: 'extends "b"', b: 'extends ⟦"a"⟧' }));

  it("calls no name unknown while a file is missing", () =>
    expectMarked('extends ⟦"gone"⟧ let y = inherited', ["no file"]));
});
