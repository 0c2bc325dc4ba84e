import { compileText } from "@clsc/analysis";
import { describe, expect, it } from "vitest";

const solve = async (text, set = {}) => (await compileText(text, { set })).solve({ backend: "float64" });
const refusal = (text) =>
  compileText(text).then(
    () => "",
    (thrown) => thrown.message,
  );

const FIRMS = `set Firms = 1..3
  index i, h in Firms
  let price = 100 - sum(h, Firm[h].q)
  agent Firm[i] { var q >= 0  revenue sales = price * q  cost making = q^2 }`;

const TRADE = `flow q from Seller to Buyer
  agent Seller { cost making = q^2 }
  agent Buyer { revenue use = 60 * q - q^2 / 2 }`;

describe("coalitions", () => {
  it.each([
    // With a = 100 and costs q², a block of n firms sets 100 − Q − n·q − 2q = 0.
    ["coalition Cartel = {Firm}", [12.5, 12.5, 12.5]],
    ["coalition Cartel = {Firm[1], Firm[2]}", [150 / 11, 150 / 11, 200 / 11]],
    ["param merged = 0  coalition Cartel = {Firm} where merged == 1", [50 / 3, 50 / 3, 50 / 3]],
  ])("%s", async (coalition, quantities) => {
    const solution = await solve(`${FIRMS}\n${coalition}`);
    for (const [at, q] of quantities.entries()) expect(solution.value("Firm.q", at + 1)).toBeCloseTo(q, 7);
    expect(solution.warnings).toEqual([]);
  });

  it("counts a trade between members once, and prices it at the seller's marginal cost", async () => {
    const solution = await solve(`${TRADE}\ncoalition Both = {Seller, Buyer}`);
    expect(solution.value("q")).toBeCloseTo(20, 7);
    expect(solution.value("q.price")).toBeCloseTo(40, 7);
    expect(solution.value("Both.profit")).toBeCloseTo(600, 6);
  });

  it("heeds a partner's constraint", async () => {
    const solution = await solve(`agent A { var x  cost c = (x - 5)^2 }
      agent B { var y  cost c = (y - 5)^2  constraint room: A.x + y <= 6 }  coalition Both = {A, B}`);
    expect([solution.value("A.x"), solution.value("B.room.dual")]).toEqual([
      expect.closeTo(3, 7),
      expect.closeTo(4, 7),
    ]);
  });

  it.each([
    ["coalition A = {Firm[1], Firm[2]}  coalition B = {Firm[2], Firm[3]}", "Firm[2] is in two coalitions, A and B"],
    ["coalition A = {Firm[1], Firm[1]}", "named twice"],
    ["coalition A = {Firm}  coalition B = {A}", "cannot be a member"],
    ["coalition A = {Firm}  flow f from A to Firm[1]", "cannot trade"],
    ["coalition A = {Frim[1]}", "Frim"],
  ])("refuses %s", async (text, words) => expect(await refusal(`${FIRMS}\n${text}`)).toContain(words));
});

describe("objectives", () => {
  it("gives the mixed oligopoly, in which a public firm sets price equal to marginal cost", async () => {
    const solution = await solve(`let total = Public.q + Private.q
      agent Private { var q >= 0  revenue sales = (100 - total) * q  cost making = q^2 / 2 }
      agent Public { var q >= 0  revenue sales = (100 - total) * q  cost making = q^2 / 2
        maximise total^2 / 2 + profit + Private.profit }`);
    expect(solution.value("Public.q")).toBeCloseTo(40, 7);
    expect(solution.value("Private.q")).toBeCloseTo(20, 7);
    expect(solution.value("Public.profit")).toBeCloseTo(800, 6);
  });

  it("prices the flow of a seller who weighs its profit against something else", async () => {
    const solution = await solve(`${TRADE}\nextend Seller { minimise 6 * q - 2 * profit }`);
    expect(solution.value("q")).toBeCloseTo(19, 7);
    expect(solution.value("q.price")).toBeCloseTo(41, 7);
  });

  it.each([
    ["agent A { var x  maximise x  minimise x }", "already declared"],
    ["maximise 1", "must belong to an agent"],
    ["agent A stage B.y { var x  cost c = x^2 }  agent B { var y  cost c = y^2 }", "A stage may use only data"],
    ["agent A stage 1 { var x  cost c = x^2 + profit }", "A.profit"],
    ["agent A {}  agent B {}  flow f from A to B, stage 1", "no stage of its own"],
  ])("refuses %s", async (text, words) => expect(await refusal(text)).toContain(words));
});
