import { compileText } from "@clsc/analysis";
import { formatModel } from "@clsc/dsl";
import { describe, expect, it } from "vitest";
import { csv, listedMatrix, listedVector, openVector, read, refusal } from "./testing/read.ts";

const SDMX = csv(
  "DATAFLOW,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG",
  "W,KG,AT,2021,835,/W,KG,BE,2021,755 b,/W,T,AT,2021,70,/W,T,AT,2022,72.5,e/W,T,BE,2021,87,/W,T,BE,2022,,c/W,T,BG,2022,31,",
);
const waste = (filter, more = "") =>
  `${listedVector("AT, BE, BG", `(geo, OBS_VALUE) default 0 where ${filter}`)} ${more}`;

describe("a filter", () => {
  it.each([
    ['unit == "T" and TIME_PERIOD == 2021', "", "AT=70 BE=87 BG=0"],
    ['"unit" != "KG" and time_period == "2022" and OBS_VALUE != ""', "", "AT=72.5 BE=0 BG=31"],
    ['OBS_VALUE > 71 and unit == "T"', "", "AT=72.5 BE=87 BG=0"],
    ['not (unit == "KG" or mod(TIME_PERIOD, 2) == 0)', "", "AT=70 BE=87 BG=0"],
    ['unit == "T" and TIME_PERIOD == year - 1', "param year = 2022", "AT=70 BE=87 BG=0"],
    [
      'unit == "T" and years["last"] <= TIME_PERIOD and OBS_FLAG == ""',
      "set K = {last} param years[k in K] = 2022",
      "AT=0 BE=0 BG=31",
    ],
    ['geo in Some and unit == "T" and TIME_PERIOD < 2022', "set Some(P) = {BE}", "AT=0 BE=87 BG=0"],
    ["(geo, unit) in Pairs", "set U = {KG} set Pairs(P, U) = {(AT, KG)}", "AT=835 BE=0 BG=0"],
    ['geo >= "BF"', "", "AT=0 BE=0 BG=31"],
    ['unit == "KG" and geo == "AT"', "param unit = 3", "AT=835 BE=0 BG=0"],
  ])("chooses by %s", async (filter, more, values) => {
    expect(await read(waste(filter, more), SDMX)).toEqual({ values, warnings: [] });
  });

  it.each([
    ['unit == "t"', 'leaves no row: column "unit" holds "KG", "T"'],
    ['unit == "T"', 'row 7, column "OBS_VALUE": the value is empty'],
    ['geo == "AT"', 'Choose one row for each key, as with: where unit == "KG"'],
    ["unit == T", '"T", which is neither a column nor a parameter'],
    ["TIME_PERIDO == 2022", 'Did you mean "TIME_PERIOD"?'],
    ["OBS_VALUE > 100", 'row 3, column "OBS_VALUE": "755 b" is not a number'],
    ["unit == unit", "the same column"],
    ["unit", "A condition is needed"],
    ["(geo, unit) in P", "has 1 label, but this names 2 columns"],
    ['geo == "AT" where unit == "T"', "join its tests with 'and'"],
    ['geo == "AT" decimal "comma"', "cannot follow 'decimal'"],
  ])("is refused as %s", async (filter, fault) => expect(await refusal(waste(filter), SDMX)).toContain(fault));

  it("prefers a parameter to a column that only differs in case", async () => {
    const model = `param year = 2 ${listedVector("a", "(plant, t) where Year == year")}`;
    expect((await read(model, csv("plant,Year,t", "a,1,5/a,2,6"))).values).toBe("a=6");
  });

  it("may not use the set that it makes", async () => {
    expect(await refusal(openVector("where plant in P"), csv("plant,t", "a,1"))).toContain("cycle");
  });

  it("does not lose a row to an unquoted comma", async () => {
    const data = csv("plant,name,year,t", "a,x,1,2/b,Korea, Rep.,1,3");
    expect(await refusal(listedVector("a, b", "(plant, t) where year == 1 default 0"), data)).toContain("5 cells");
  });

  it("sees a pivot table's blank labels, but not a column of marks, as repeats", async () => {
    const pivot = csv("land,plant,t", "N,a,1/,b,2/S,a,3/,b,4");
    expect(await read(openVector('where land == "S"'), pivot)).toEqual({ values: "a=3 b=4", warnings: [] });
    const marks = csv("mark,plant,t", "e,a,1/,b,2/e,c,3/,d,4");
    expect(await read(openVector('where mark != "e"'), marks)).toEqual({ values: "b=2 d=4", warnings: [] });
    const either = csv("land,plant,t", "N,a,1/,b,2/S,c,3");
    expect((await read(openVector('where land == "N"'), either)).warnings[0]).toContain('blanks "above"');
    expect((await read(openVector('where land == "N" blanks "empty"'), either)).values).toBe("a=1");
  });
});

describe("a parameter in a filter", () => {
  const model = `param year = 2021  ${openVector("where t_year == year")}`;
  const data = csv("plant,t_year,t", "a,2021,1/b,2021,2/a,2022,3/c,2022,5%");

  it("chooses other rows, and other labels, when it is set", async () => {
    expect(await read(model, data)).toEqual({ values: "a=1 b=2", warnings: [] });
    expect(await read(model, data, { year: 2022 })).toEqual({
      values: "a=3 c=0.05",
      warnings: [expect.stringContaining("data-units")],
    });
  });

  it("can be swept, and a point says what its own rows leave in doubt", async () => {
    const loaded = await compileText(`${model}  report total = sum(i in P, p[i])`, { files: { d: data } });
    const { points, warnings } = await loaded.sweep({
      vary: { year: [2021, 2022, 2023] },
      only: ["total"],
      backend: "float64",
    });
    expect(points.map(({ values }) => values.total)).toEqual([3, 3.05, undefined]);
    expect(points[2].error).toContain("leaves no row");
    expect(warnings.find(({ code }) => code === "doubtful-data").message).toMatch(/year=2022.*"5%"/);
  });
});

describe("a download", () => {
  const years = (source) => listedMatrix(source, "{AT, BE}", "2021..2022");
  const values = "AT,2021=1 AT,2022=0 BE,2021=3 BE,2022=4.5";

  it("in Eurostat's TSV has several labels in its first cell, and flags", async () => {
    const header = "freq,unit,geo\\TIME_PERIOD\t2021 \t2022 \r\n";
    const [tonnes, kilos] = ["A,T,AT\t1 \t: c\r\nA,T,BE\t3 b\t4.5 ep\r\n", "A,KG,AT\t9 \t9 \r\n"];
    expect((await read(years('flags "ignored" default 0'), header + tonnes)).values).toBe(values);
    expect((await read(years('where unit == "T" flags "ignored" default 0'), header + kilos + tonnes)).values).toBe(
      values,
    );
    expect((await read(listedVector("AT", '(geo, 2021) where unit == "KG"'), header + kilos + tonnes)).values).toBe(
      "AT=9",
    );
  });

  it("from the World Bank has metadata above it, and more countries and years than are wanted", async () => {
    const data = [
      '\ufeff"Data Source","World Development Indicators",\r\n\r\n"Last Updated Date","2024-06-28",\r\n',
      '"Country Name","Country Code","Indicator Code","1960","2021","2022",',
      '"Austria","AT","X","","1","",\r\n"Belgium","BE","X","7","3","4.5",\r\n"Korea, Rep.","KR","X","","","",',
    ].join("\r\n");
    expect((await read(years('where "Country Code" in P headings "listed" default 0'), data)).values).toBe(values);
    expect((await read(listedVector("BE", '("Country Code", 2022) where 2022 > 0'), data)).values).toBe("BE=4.5");
    expect(await refusal(listedVector("AT", '("Country Code", 2021) where 2021 > 0'), data)).toContain(
      "'BE' is not in P",
    );
  });

  it("from its DataBank has codes in its headings, and notes below", async () => {
    const data = csv(
      "Country Name,Country Code,2021 [YR2021],2022 [YR2022]",
      "Austria,AT,1,../Belgium,BE,3,4.5/,,,/Last Updated: 2024,,,",
    );
    expect(await read(years("default 0"), data)).toEqual({ values, warnings: [] });
    expect((await read(listedVector("AT, BE", '("Country Code", 2021)'), data)).values).toBe("AT=1 BE=3");
  });
});

it("the formatter spaces a filter, and breaks a long line before it", () => {
  const columns = '"municipal-waste-by-operations.csv" ("Country Code", OBS_VALUE)';
  const text = `param p[i] from ${columns}where(unit=="THS_T"or x<-1)and TIME_PERIOD==year-1 decimal","\n`;
  const lines = formatModel({ path: "m", text }).text.split("\n");
  expect(lines.map((line) => line.trim()).join(" ")).toContain(
    `${columns} where (unit == "THS_T" or x < -1) and TIME_PERIOD == year - 1 decimal ","`,
  );
  expect(lines.some((line) => /^ +where /.test(line))).toBe(true);
});
