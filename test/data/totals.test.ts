import { describe, expect, it } from "vitest";
import { csv, listedMatrix, listedVector, openVector, read } from "./testing/read.ts";

const plants = (rows) => csv("plant,t", rows);

describe("a row that is called a total", () => {
  it.each([
    ["Total,70/a,10/b,20/c,40", 'row 2, column "plant": "Total" is the sum'],
    ["a,10/Insgesamt,70/b,20/c,40", '"Insgesamt" is the sum'],
    ["a,10/b,20/c,40//Total général,70", 'row 6, column "plant"'],
    ["a,10/b,20/Subtotal,30/c,40/Subtotal,40/Total,70", '"Subtotal" is the sum'],
    ["a,10/b,20/c,40/All,23.33", '"All" is the mean'],
    ["a,10/b,20/c,40/Grand Total,27", "for its name"],
  ])("is left out of %j, with a warning that the model can settle", async (rows, warning) => {
    const values = "a=10 b=20 c=40";
    const outcome = await read(openVector(), plants(rows));
    expect(outcome.values).toBe(values);
    expect(outcome.warnings[0]).toContain(warning);
    expect(await read(openVector('totals "ignored"'), plants(rows))).toEqual({ values, warnings: [] });
    expect(await read(listedVector("a, b, c"), plants(rows))).toEqual({ values, warnings: [] });
  });

  it("may be shown by another column, by rounded parts, or by each year's rows", async () => {
    const prices = csv("plant,t,size", "a,3,10/b,4,20/c,5,40/Total,4.43,70");
    expect((await read(openVector(), prices)).values).toBe("a=3 b=4 c=5");
    expect((await read(openVector(), plants("a,10.4/b,20.4/c,40.4/Sum,71.3"))).values).toBe("a=10.4 b=20.4 c=40.4");
    const years = csv("plant,year,t", "a,2021,1/b,2021,2/Total,2021,3/a,2022,4/b,2022,5/Total,2022,9");
    expect((await read(openVector("where year == 2022"), years)).values).toBe("a=4 b=5");
  });

  it("may have no label at all, and is then never left out in silence", async () => {
    expect(await read(listedVector("a, b, c"), plants("a,10/b,20/,30/c,0"))).toEqual({
      values: "a=10 b=20 c=0",
      warnings: [expect.stringContaining("the row without a label")],
    });
  });

  it("is an entry, with a warning, if it is only near the sum", async () => {
    const { values, warnings } = await read(openVector(), plants("a,10/b,20/c,40/Total,72"));
    expect(values).toContain("Total=72");
    expect(warnings).toEqual([expect.stringContaining('where plant != "Total"')]);
  });

  it("is an entry if the model says so, names it, or chooses it alone", async () => {
    const data = plants("BP,10/Shell,20/Total,30");
    const all = { values: "BP=10 Shell=20 Total=30", warnings: [] };
    expect(await read(openVector('totals "none"'), data)).toEqual(all);
    expect(await read(listedVector("BP, Shell, Total"), data)).toEqual(all);
    expect(await read(`${openVector()}  report own = p["Total"]`, data)).toEqual(all);
    expect(await read(openVector('where plant == "Total"'), data)).toEqual({ values: "Total=30", warnings: [] });
  });
});

describe("a total under another name", () => {
  it.each([
    ["DE,10/EU,70/FR,20/IT,40", "EU"],
    ["0,70124/1,10012/2,20056/3,40056", "0"],
    ["a,10/b,20/Company,30", "Company"],
    ["Oslo,10/Bern,-20/Rome,65/Net,55", "Net"],
    ["Oslo,10/Bern,20/North,30/Rome,40/Riga,15/South,55", "North"],
    ["Oslo,10/Bern,20/Rome,40/Company,70/Per head,0.1", "Company"],
    ["Chad,1/Peru,3/Asia,45/India,14/World,80", "World"],
  ])("is pointed out in %j", async (rows, label) => {
    const { values, warnings } = await read(openVector(), plants(rows));
    expect(values).toContain(`${label}=`);
    expect(warnings[0]).toMatch(new RegExp(`^data-total: .*"${label}" is .* may be a total`));
    expect((await read(openVector('totals "none"'), plants(rows))).warnings).toEqual([]);
  });

  it("is pointed out in a file that gives only a set", async () => {
    const { warnings } = await read(
      'set P from "d" (plant)  report r = card(P)',
      plants("Oslo,10/Bern,20/Rome,40/Firm,70"),
    );
    expect(warnings).toEqual([expect.stringContaining('"Firm" is the sum')]);
  });

  it("is left out if the model's set lacks it", async () => {
    const { values, warnings } = await read(listedMatrix(), ",east,west,Supply\na,1,2,3\nb,3,4,7");
    expect(values).toBe("a,east=1 a,west=2 b,east=3 b,west=4");
    expect(warnings).toEqual([expect.stringContaining('column D: "Supply" is the sum')]);
  });
});

it.each([
  "BP,10/Shell,25/Total,18",
  "BP,10/Eni,12/Shell,25/Total,38",
  "Total,90/BP,10/Eni,12/Shell,25",
  "BP,10/Shell,20/Total,30/Eni,15",
  "BP,10/Total,20/Shell,30",
  "Total,30/Shell,30",
  "low,10/average,20/high,30",
  "north,10/south,20/east,30",
  "north,125/south,340/east,465/west,80",
  "a,10/b,20/c,30/d,60",
  "1,1/2,1/3,2/4,4/5,8",
  "coal,50/gas,30/wind,15/sun,5",
  "Oslo,30/Bern,10/Rome,20/Riga,50/Kiel,20/Linz,30",
])("nothing in %j is taken for a total", async (rows) => {
  const values = rows.replaceAll(",", "=").replaceAll("/", " ");
  expect(await read(openVector(), plants(rows))).toEqual({ values, warnings: [] });
});
