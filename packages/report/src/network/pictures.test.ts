import type { Outcome } from "@clsc/analysis";
import { describe, expect, it } from "vitest";
import { SolutionReader } from "../solution/read.ts";
import { documentOf, solved, solvedLibrary, texts } from "../testing/models.ts";
import { lanesOf } from "./lanes.ts";
import { drawTrades } from "./pictures.ts";

const networkPictures = (outcome: Outcome) => drawTrades(new SolutionReader(outcome).trades());

/** Fixed flows, written `name seller buyer volume`, among single agents. */
async function lanes(flows: string[], consumer = "") {
  const parts = flows.map((flow) => flow.split(" "));
  const agents = [...new Set(parts.flatMap(([, seller, buyer]) => [seller, buyer]))];
  const text = [
    ...parts.map(
      ([name, seller, buyer, volume]) => `flow ${name} from ${seller} to ${buyer}, >= ${volume}, <= ${volume}`,
    ),
    ...agents.map((agent) => `agent ${agent} { ${agent === consumer ? "revenue use = 100" : ""} }`),
  ];
  return lanesOf(new SolutionReader(await solved(text.join("\n"))).trades()).map(
    ({ kind, trades, columns }) =>
      `${kind} ${trades.map(({ volume }) => volume.name).sort()}: ${columns.map((tiers) => tiers.map(({ name }) => name)).join(" > ")}`,
  );
}

describe("forward and return flows", () => {
  const FIVE_TIERS = ["supply S M 6", "ship M R 10", "sell R K 10", "drop K C 5", "reuse C M 4", "scrap C L 1"];

  it("are told apart whatever the order of their declarations", async () => {
    for (const flows of [FIVE_TIERS, FIVE_TIERS.toReversed()]) {
      const [forward, back] = await lanes(flows, "K");
      expect(forward).toBe("forward sell,ship,supply: S > M > R > K");
      expect(back).toMatch(/^return drop,reuse,scrap: K > C > (M,L|L,M)$/);
    }
  });

  it("are told apart by volume where no one has a revenue", async () => {
    expect(await lanes(["up R M 2", "down K R 3", "ship M R 10", "sell R K 10"])).toEqual([
      "forward sell,ship: M > R > K",
      "return down,up: K > R > M",
    ]);
  });

  it("are all forward in an open chain, and trade within a tier stands apart", async () => {
    expect(await lanes(["a M R 1", "b R K 1", "direct M K 1", "swap R R 1"])).toEqual([
      "forward a,b,direct: M > R > K",
      "within swap: R > R",
    ]);
  });
});

describe("the network's picture", () => {
  it("has a view of each product, and bands as wide as their volumes", async () => {
    const pictures = networkPictures(
      await solved(`set P = {a, b}  set S = 1..2  index l in P  index i in S
        flow q[i, l] from Maker[mod(i, 2) + 1] to Shop, >= i * ord(l), <= i * ord(l)  agent Maker[i] {}  agent Shop {}`),
    );
    expect(pictures.map(({ title }) => title)).toEqual(["All flows", "P: a", "P: b"]);
    const bands = pictures.map(({ svg }) => [...documentOf([svg]).querySelectorAll(".ribbons path")]);
    expect(bands[2].map(({ textContent }) => textContent.split(" at ")[0])).toEqual([
      "q: Maker 2 → Shop\n2",
      "q: Maker 1 → Shop\n4",
    ]);
    const widths = bands
      .slice(1)
      .flat()
      .map((band) => {
        const [, top, bottom] = band.getAttribute("d").match(/(\S+)V([\d.]+)/);
        return Number(bottom) - Number(top);
      });
    expect(widths.map((width) => width / widths[0])).toEqual([1, 2, 2, 4].map((ratio) => expect.closeTo(ratio, 1)));
  });

  it("marks the totals that are not unique, and not those whose parts alone move", async () => {
    // A manufacturer's output is fixed by its rising cost. A retailer has no cost, so any can do the trade.
    const page = documentOf([networkPictures(await solvedLibrary("xu-cao-2016"))[0].svg]);
    const labels = texts(page, ".forward rect + text").map((label) => label.replace(/:[\d.]+/, ""));
    expect(labels).toEqual(["m1", "m2", "r1†", "r2†", "k1", "k2"]);
  });

  it("groups a large tier, and loses none of its volume", async () => {
    const page = documentOf([networkPictures(await solvedLibrary("national-network"))[0].svg]);
    const markets = texts(page, ".forward rect title").filter((tip) => tip.startsWith("Market"));
    expect(markets).toHaveLength(8);
    // The figure in the model's heading, from an independent solve.
    expect(markets.reduce((total, tip) => total + Number(tip.match(/buys ([\d.]+)/)[1]), 0)).toBeCloseTo(3472.42, 1);
  });
});
