import { describe, expect, it } from "vitest";
import { sheetData, workbook } from "../../packages/tables/src/testing/workbook.ts";
import { csv, listedVector, openVector, read, refusal } from "./testing/read.ts";

const plants = (rows) => csv("plant,t", rows);
const legacy = (labels) => Buffer.from(plants(labels.replace(/\/|$/g, ",1$&")), "latin1");

describe("a point before three digits", () => {
  it.each([",", "\t"])("is doubted beside whole hundreds, between %j", async (delimiter) => {
    const data = plants("a,1.255/b,980").replaceAll(",", delimiter);
    expect((await read(openVector(), data)).warnings).toEqual([expect.stringMatching(/^data-decimal.*"1.255"/)]);
    expect(await read(openVector('decimal ","'), data)).toEqual({ values: "a=1255 b=980", warnings: [] });
    expect(await read(openVector('decimal "."'), data)).toEqual({ values: "a=1.255 b=980", warnings: [] });
  });

  it.each(["a,1.250/b,2.375", "a,1.255/b,12", "a,1.255/b,980/c,2.5", "a,1.125/b,1500"])("is sure in %j", async (rows) =>
    expect((await read(openVector(), plants(rows))).warnings).toEqual([]),
  );

  it("is settled by a row that is not chosen", async () => {
    const data = "plant;year;t\na;2021;12.500,5\na;2022;1.250";
    expect((await read(openVector("where year == 2022"), data)).values).toBe("a=1250");
  });

  it("is settled by a total, or by a column of mostly missing values", async () => {
    const total = "plant\tt\na\t1.255\nb\t11.245\nTotal\t12.500,0";
    expect((await read(listedVector("a, b", ""), total)).values).toBe("a=1255 b=11245");
    const sparse = "plant\tt\tu\na\t1.255\t12.500,5\nb\t2.417\t:\nc\t3.111\t:";
    expect((await read(openVector(), sparse)).values).toBe("a=1255 b=2417 c=3111");
  });

  it("may not contradict the model", async () => {
    expect(await refusal(openVector('decimal ","'), plants("a,1.5"))).toContain("disagree on the decimal mark");
  });
});

describe("signs of units", () => {
  it.each(["a,12%/b,15", "a,$12/b,15 €", "a,$4/b,12 USD/c,15 CAD"])("are mixed in %j", async (rows) => {
    expect((await read(openVector(), plants(rows))).warnings).toEqual([expect.stringContaining("data-units")]);
    expect((await read(openVector('units "mixed"'), plants(rows))).warnings).toEqual([]);
  });

  it.each(["a,12%/b,0/c,0.15", "a,$12/b,15/c,5 USD"])("agree in %j", async (rows) =>
    expect((await read(openVector(), plants(rows))).warnings).toEqual([]),
  );
});

describe("a workbook's number formats", () => {
  const formats = ["00000", "[$€-407]0.0", "&quot;$&quot;0.0"].map(
    (code, n) => `<numFmt numFmtId="17${n}" formatCode="${code}"/>`,
  );
  const cells = [0, 170, 171, 172, 9].map((format) => `<xf numFmtId="${format}"/>`);
  const styles = `<numFmts>${formats.join("")}</numFmts><cellXfs>${cells.join("")}</cellXfs>`;
  const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;
  const book = (...rows) => workbook({ sheets: { S: sheetData(["plant", "t"], ...rows) }, styles });

  it("may pad a label with zeros", async () => {
    const data = book([styled(1, 1067), 5], [styled(1, 10115), 6]);
    expect(await read(openVector(), data)).toEqual({
      values: "1067=5 10115=6",
      warnings: [expect.stringContaining("shows 01067")],
    });
    const shown = { values: "01067=5 10115=6", warnings: [] };
    expect(await read(openVector('labels "shown"'), data)).toEqual(shown);
    expect(await read(listedVector('"01067", 10115', "(plant, t) where plant in P"), data)).toEqual(shown);
    expect((await read(listedVector("1067, 10115"), data)).warnings).toEqual([]);
  });

  it("may mix units", async () => {
    expect((await read(openVector(), book(["a", styled(2, 5)], ["b", styled(3, 6)]))).warnings[0]).toContain(
      "currencies",
    );
    expect((await read(openVector(), book(["a", styled(4, 0.12)], ["b", 15]))).warnings[0]).toContain('"12%"');
  });
});

describe("text that is not UTF-8", () => {
  it.each([
    ["\xa3\xf3d\x9f", "windows-1250", "Łódź"],
    ["Plze\xf2", "windows-1250", "Plzeň"],
    ["Gda\xf1sk", "windows-1250", "Gdańsk"],
    ["Gy\xf5r", "windows-1250", "Győr"],
    ["\xddzmir", "windows-1254", "İzmir"],
    ["\xcc\xee\xf1\xea\xe2\xe0", "windows-1251", "Москва"],
    ["K\x9aln", "macintosh", "Köln"],
    ["\xc9\xcf\xba\xa3", "gbk", "上海"],
    ["\x93\x8c\x8b\x9e", "shift_jis", "東京"],
  ])("is doubted in %j, until the model says %s", async (bytes, encoding, label) => {
    const { warnings } = await read(openVector(), legacy(bytes));
    expect(warnings).toEqual([expect.stringContaining(`"${label}" in ${encoding}`)]);
    expect(await read(openVector(`encoding "${encoding}"`), legacy(bytes))).toEqual({
      values: `${label}=1`,
      warnings: [],
    });
  });

  it("is taken for Windows-1252 without a word if it reads as a Western language", async () => {
    const labels = "Köln/São Paulo/Liège/A Coruña/Tromsø/Forlì/Västerås/Conceição/Nîmes/Évora/Größe/m³/Nº 5/Reykjavík";
    expect((await read(openVector(), legacy(labels))).warnings).toEqual([]);
  });
});

it("a label meets the model's, however each is spelt", async () => {
  const data = plants("North\u00a0Works,20/3.0,5");
  expect((await read(listedVector('"North\u00a0Works", "3.0"'), data)).values).toBe("North\u00a0Works=20 3.0=5");
  const named = 'set P from "d" (plant)  param p[i in P] from "d" (plant, t)  report r = p["North\u00a0Works"]';
  expect((await read(named, data)).values).toBe("=20");
});

it("labels that are nearly alike are pointed out", async () => {
  const data = plants("Lyon,1/LYON,2/mW,4/MW,8");
  expect((await read(openVector(), data)).warnings).toEqual([
    expect.stringContaining('"LYON" is another label than "Lyon"'),
  ]);
  expect((await read(openVector('labels "stored"'), data)).warnings).toEqual([]);
});
