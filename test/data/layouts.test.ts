import { describe, expect, it } from "vitest";
import { csv, listedMatrix, listedVector, openVector, read, refusal } from "./testing/read.ts";

const MATRIX = { values: "a,east=1 a,west=2 b,east=3 b,west=4", warnings: [] };
const plants = (rows) => csv("plant,t", rows);

it.each([
  [
    "Excel's pivot table",
    csv("plant,market,t", "a,east,1/,west,2/a Total,,3/b,east,3/,west,4/b Total,,7/Grand Total,,10"),
  ],
  ["its outline form", csv("plant,market,t", "a,,3/,east,1/,west,2/b,,7/,east,3/,west,4/Gesamtergebnis,,10")],
  ["that form without sums", csv("plant,market,t", "a,,/,east,1/,west,2/b,,/,east,3/,west,4")],
  ["R's write.table", '"plant" "market" "t"\n"1" "a" "east" 1\n"2" "a" "west" 2\n"3" "b" "east" 3\n"4" "b" "west" 4\n'],
  ["R without quotes", "plant\tmarket\tt\n1\ta\teast\t1\n2\ta\twest\t2\n3\tb\teast\t3\n4\tb\twest\t4\n"],
  ["pandas' to_string", "plant market  t\n    a   east  1\n    a   west  2\n    b   east  3\n    b   west  4"],
  ["pandas' groupby", csv(",,t,cost\n,,sum,max\nplant,market,,", "a,east,1,7/a,west,2,9/b,east,3,8/b,west,4,5")],
  ["metadata that names the columns", csv("Plant,Market,T\n\nplant,market,t", "a,east,1/a,west,2/b,east,3/b,west,4")],
  ["a longer table beside it", csv("plant,market,t,,k", "a,east,1,,1/a,west,2,,2/b,east,3,,3/b,west,4,,4/,,,,5")],
  ["a second table below it", csv("plant,market,t", "a,east,1/a,west,2/b,east,3/b,west,4//Prices/good,unit,p/x,kg,5")],
])("a long table is read from %s", async (_, data) => {
  expect(await read(listedMatrix("(plant, market, t)"), data)).toEqual(MATRIX);
});

it.each([
  "Sum of t,Column Labels,,\nRow Labels,east,west,Grand Total\na,1,2,3\nb,3,4,7\nGrand Total,4,6,10",
  ",sum,sum\n,t,t\nmarket,east,west\nplant,,\na,1,2\nb,3,4",
  "market,east,west,All\nplant,,,\na,1,2,1.5\nb,3,4,3.5\nAll,2,3,2.5",
  ",plant,east,west\n0,a,1,2\n1,b,3,4",
  '"plant" "east" "west"\n"1" "a" 1 2\n"2" "b" 3 4',
  "land,plant,east,west\nNorth,a,1,2\n,b,3,4",
  "east west\na 1 2\nb 3 4",
])("a matrix is read from %j", async (data) => {
  expect(await read(listedMatrix(), data)).toEqual(MATRIX);
});

it.each([
  "plant,2024\na,1\nb,2",
  "plant,2024 (t)\na,1\nb,2",
  ",plant,t\n0,a,1\n1,b,2",
  '"x"\n"a" 1\n"b" 2',
  ",a,b,Total\n0,1,2,3",
])("a parameter of one index is read from %j", async (data) =>
  expect(await read(listedVector("a, b", ""), data)).toEqual({ values: "a=1 b=2", warnings: [] }),
);

it("a first value that could be a year stays a value", async () => {
  expect((await read(listedVector("a, b", ""), "a,2024\nb,7")).values).toBe("a=2024 b=7");
});

it.each([
  [",a,b\neast,1,2\nwest,3,4", listedMatrix(), "transposed"],
  [csv("plant,market,t", "a,east,1"), listedMatrix("(market, plant, t) default 0"), "Swap the two columns"],
  [",east,west\n,km,km\na,1,2\nb,3,4", listedMatrix(), "the columns' units"],
  ["0,1,2\n1,0,3\n2,3,0", listedMatrix("default 0", "1..3", "1..3"), "lack its labels"],
  ["1,2,3\n1,0,3\n2,3,0\n3,1,1", listedMatrix("default 0", "1..3", "1..3"), "lack its labels"],
  [csv("plant,market,t", "a,east,1/a,west,2/,north,3"), listedMatrix("(plant, market, t)"), "the label is missing"],
  ["plant,t\n1,1,250\n2,2,400", listedVector("1, 2"), "the row has 3 cells"],
])("the cause is named in %j", async (data, model, cause) => expect(await refusal(model, data)).toContain(cause));

describe("what stands below a table", () => {
  it.each([
    "Source: Eurostat, 2024",
    "/Data from database: WDI,/Last Updated: 2024,",
    "__________/(c) The office/Stand: 1.1.2024",
    "/Updated:,2024",
    "/Special value/:,not available",
  ])("is passed over if it is the note %j", async (note) => {
    expect(await read(openVector(), plants(`a,1/b,2/${note}`))).toEqual({ values: "a=1 b=2", warnings: [] });
  });

  it.each([
    ["/Discount rate,0.05/Horizon,12", 5],
    ["/Tax rate,19", 5],
    ["/Depot:,15", 5],
    ["/market,demand/east,5", 5],
    ["Note: revised,3", 4],
    ["All figures are still provisional", 4],
  ])("is doubted in %j, until the model states the range", async (below, row) => {
    const data = plants(`Oslo,10/Bern,20/${below}`);
    expect((await read(openVector(), data)).warnings).toEqual([
      expect.stringMatching(new RegExp(`^data-extent: d, row ${row}, .*range "A1:B3"`)),
    ]);
    expect(await read(openVector('range "A1:B3"'), data)).toEqual({ values: "Oslo=10 Bern=20", warnings: [] });
  });

  it.each([
    "north,10/south,20//east,30/west,25",
    "a,1/b,2//c,3000",
    "p1,10/p2,20//w1,30",
    "Oslo,1//Bern,2000//Rome,0.5",
    "Köln,1250/Ulm,325//São Paulo,48000/Frankfurt am Main,17",
    "Sink: A,1/Source: A,2",
  ])("is more of the table in %j", async (rows) => {
    const values = rows.replaceAll(",", "=").replace(/\/+/g, " ");
    expect(await read(openVector(), plants(rows))).toEqual({ values, warnings: [] });
  });
});

it("a range picks one of two tables with the same headings, and still refuses a shifted row", async () => {
  const data = "plant,t,,plant,t\na,1,,a,5\nb,2,,b,6";
  expect((await read(listedVector("a, b", 'range "D:E" (plant, t)'), data)).values).toBe("a=5 b=6");
  expect(await refusal(listedVector("a", '(plant, t) range "A1:B2"'), "plant,t\na,1,250")).toContain("3 cells");
});

it("a quoted cell may hold commas and line breaks", async () => {
  const data = 'plant,address,t\r\na,"12, Rue de Rivoli\r\n75001, Paris",40\r\nb,"High St",7\r\n';
  expect(await read(openVector(), data)).toEqual({ values: "a=40 b=7", warnings: [] });
  expect((await read(openVector(), 'plant,t\n"a,1\nb",2')).warnings[0]).toContain("spans several lines");
});

it("a pivot table may have totals on several levels", async () => {
  const model = `set A = {n, s}  set P = {a, b}  set Q = {x, y}
    param p[h in A, i in P, j in Q] from "d" (land, plant, m, t) default 0  report r[h in A, i in P] = sum(j in Q, p[h, i, j])`;
  const rows =
    "n,a,x,1/,,y,2/,a Total,,3/,b,x,4/,b Total,,4/n Total,,,7/s,a,x,8/,,y,16/,a Total,,24/s Total,,,24/Grand Total,,,31";
  expect(await read(model, csv("land,plant,m,t", rows))).toEqual({ values: "n,a=3 n,b=4 s,a=24 s,b=0", warnings: [] });
});

it("R escapes a quote with a backslash", async () => {
  expect((await read(openVector(), '"plant" "t"\n"x" "5\\" pipe" 1.5\n"y" "b" 2\n')).values).toBe('5" pipe=1.5 b=2');
});

it("a column may be withheld throughout", async () => {
  const { values } = await read(listedMatrix("default 0"), ",east,west\na,x,2\nb,x,4");
  expect(values).toBe("a,east=0 a,west=2 b,east=0 b,west=4");
});
