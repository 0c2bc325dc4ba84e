import katex from "katex";
import { describe, expect, it } from "vitest";
import { explanationJson } from "./explain-json.ts";
import { explanationLatex } from "./explain-latex.ts";
import { explanationText, printCondition } from "./explain-text.ts";
import { escapeLatex } from "./latex-names.ts";
import { flat } from "./layout.ts";
import { explain } from "./pairs.ts";
import { AWKWARD, derived, library } from "./testing/evaluate.ts";
import { typeset } from "./typeset.ts";

async function explained(text: string) {
  const { model, derivation } = await derived(text);
  const explanation = explain(derivation);
  return { model, derivation, explanation, set: typeset(model, explanation) };
}

describe("explain", () => {
  it("gives inequality (4.1) of Xu and Cao line by line", async () => {
    const { explanation } = await explained(library("xu-cao-2016"));
    const symbols = {
      λ: "Manufacturer[i].take_back[l].dual",
      ζ: "Manufacturer[i].material[l].dual",
      Γ: "Retailer[j].stock[l].dual",
      η: "Market[k].returns[l].dual",
      α: "alpha[l]",
      β: "beta[i, l]",
      ρ: "rho[l]",
      "": /(Manufacturer|Retailer|Market)\[.\]\.|\[[^\]]*\]| in \w+/g,
    };
    const inSymbols = (text: string) =>
      Object.entries(symbols).reduce((rest, [symbol, name]) => rest.replaceAll(name, symbol), text);
    expect(
      explanationJson(explanation).conditions.map((line) => inSymbols(`${line.element}: ${line.condition}`)),
    ).toEqual([
      "ship: 2 * shipping_square * ship + shipping_linear + 2 * handling_square * received + handling_linear" +
        " + 2 * buying_square * ship + buying_linear + α * λ + ζ - Γ",
      "sell: 2 * selling_square * sell + selling_linear + shopping_square * sell + shopping_linear + Γ - price - η",
      "back: aversion + β * (2 * reuse_square * reused + reuse_linear) + ρ * (1 - β) + η - λ - β * ζ",
      "virgin: 2 * virgin_square * virgin + 1 - ζ",
      "price: bought - demand",
      "λ: collected - α * sold",
      "ζ: virgin + reused - sold",
      "Γ: received - sum(k, sell)",
      "η: bought - returned",
    ]);
  });

  it("prints no term whose tests contradict each other", async () => {
    const { explanation } = await explained(`set N = {a, b} index i, j in N flow t[i, j] from R[i] to R[j]
      agent R[i] { cost haul[j] = t[i, j]^2 }`);
    expect(explanationJson(explanation).conditions[0].condition).toBe("2 * t[i, j]");
  });

  it("lists the lets that the conditions use, and no others", async () => {
    const { explanation } = await explained(
      "let a = 2 * b  let b = A.x  let c = 3 * A.x  agent A { var x  cost k = a^2 + c }",
    );
    expect(explanationJson(explanation).definitions.map(({ name }) => name)).toEqual(["a", "b"]);
  });

  it("shows one variable with its bounds, its condition and its price", async () => {
    const { model, derivation } = await explained(
      "flow q from Seller to Buyer, <= 5  agent Seller { cost c = q^2 }  agent Buyer { revenue r = 8 * q }",
    );
    expect(printCondition(model.variables[0], derivation)).toBe(
      "q >= 0, <= 5   # flow from Seller to Buyer\n  ⟂ 2 * q - 8\nq.price = 2 * q",
    );
  });

  it("keeps its lines short", async () => {
    const lines = explanationText((await explained(AWKWARD)).explanation).split("\n");
    expect(lines.filter((line) => line.length > 120)).toEqual([]);
  });

  it("says so when there is nothing to derive", async () => {
    const { explanation, set } = await explained("param a = 1");
    expect(explanationText(explanation)).toBe("The model has no variables.\n");
    expect(explanationLatex("m", set)).not.toContain("align");
  });
});

describe("explain in LaTeX", () => {
  it("writes a term of the variational inequality with stars", async () => {
    const { set } = await explained(
      "set S = 1..2  agent A[i in S] { var x >= 0  cost c = x^2 / 6  constraint a_b: x <= 1 }",
    );
    expect(flat(set.inequality[0])).toBe(
      String.raw`\sum_{i} \Bigl[\frac{x^{*}_{i}}{3} + \lambda^{\text{a\_b}*}_{i}\Bigr] \times (x_{i} - x^{*}_{i})`,
    );
    expect(set.ranges).toEqual([String.raw`i \in S`]);
  });

  it("escapes whatever TeX would act on", () => {
    expect(escapeLatex(String.raw`\input{a} 5% $_^~#& -- β`)).toBe(
      String.raw`\textbackslash{}input\{a\} 5\% \$\_\textasciicircum{}\textasciitilde{}\#\& -{}- $\beta$`,
    );
  });

  it("tells apart quantities that share a name", async () => {
    const { set } = await explained(AWKWARD);
    const variables = set.pairs.map(({ variable }) => flat(variable)).join("\n");
    for (const name of ["Firm.x", "State.x", "Firm.balance", "State.balance"]) expect(variables).toContain(`{${name}}`);
  });

  it("breaks lines only where a display allows it", async () => {
    const displays = explanationLatex("a_b", (await explained(AWKWARD)).set).match(
      /\\begin\{align\*\}.*?\\end\{align\*\}/gs,
    );
    expect(displays).toHaveLength(4);
    for (const display of displays)
      expect(katex.renderToString(display, { displayMode: true, strict: false })).toContain("<math");
  });
});
