import { grouped, listed, plural } from "@clsc/dsl";
import { argumentError } from "../model-error.ts";
import { differenceOf } from "./compare.ts";
import type { Design, Stretch } from "./design.ts";
import { designOf } from "./head.ts";
import type { Part } from "./stored.ts";
import type { Row } from "./walk.ts";

/** A part, and what messages call it. */
export interface NamedPart extends Part {
  readonly name: string;
}

/** One row for each point, the first of any that repeat. */
export function distinctRows(rows: readonly Row[]): Map<number, Row> {
  const byIndex = new Map<number, Row>();
  for (const row of rows) if (!byIndex.has(row.point.index)) byIndex.set(row.point.index, row);
  return byIndex;
}

/** The runs of positions within a stretch that have no row yet. */
export function missingStretches(design: Design, { first, end }: Stretch, rows: ReadonlyMap<number, Row>): Stretch[] {
  const missing: { first: number; end: number }[] = [];
  for (let position = first; position < end; position++) {
    if (rows.has(design.indexAt(position))) continue;
    const last = missing.at(-1);
    if (last?.end === position) last.end++;
    else missing.push({ first: position, end: position + 1 });
  }
  return missing;
}

/** The whole sweep. Refuses shards of different sweeps, and a set of them in which a point is missing. */
export function merged(parts: readonly NamedPart[]): Part {
  const [first] = parts;
  const of = first.head.shard?.of ?? 1;
  for (const { name, head } of parts) {
    const difference =
      differenceOf(first.head, head) ?? ((head.shard?.of ?? 1) === of ? undefined : "the N of --shard is not the same");
    if (difference !== undefined)
      throw argumentError(`${first.name} and ${name} are not shards of one sweep: ${difference}.`);
  }

  // A shard may be named twice, as its result and as its journal. Its rows are taken from one of them.
  const fullest = new Map<number, NamedPart>();
  for (const part of parts) {
    const number = part.head.shard?.part ?? 1;
    if (part.rows.length >= (fullest.get(number)?.rows.length ?? 0)) fullest.set(number, part);
  }
  const { shard: _, ...head } = first.head;
  const design = designOf(head);
  const rows = distinctRows([...fullest.values()].flatMap((part) => part.rows));
  const absent: string[] = [];
  for (let part = 1; part <= of; part++) {
    const stretch = design.stretchOf({ part, of });
    const missing = missingStretches(design, stretch, rows).reduce((sum, each) => sum + each.end - each.first, 0);
    const given = fullest.get(part);
    if (missing > 0 && given === undefined) absent.push(`${part}/${of}`);
    if (missing === 0 || given === undefined) continue;
    throw argumentError(
      `${given.name} is not finished: it lacks ${grouped(missing)} of its ${plural(stretch.end - stretch.first, "point")}.`,
      "Run its sweep again, with --resume if it has --out.",
    );
  }
  if (absent.length > 0) {
    const subject = absent.length === 1 ? `Shard ${absent[0]} is` : `Shards ${listed(absent, 12)} are`;
    throw argumentError(`${subject} missing.`, "Name the files of all the shards.");
  }
  return { head, rows: [...rows.values()].filter(({ point }) => point.index < design.count) };
}
