import { batchesOf } from "./table.ts";

/** One object, with a line for each item of its lists, so that no string has to hold it all. */
export function* jsonFile(object: object): Generator<string> {
  const fields = Object.entries(object).filter(([, value]) => value !== undefined);
  yield "{";
  for (const [at, [name, value]] of fields.entries()) {
    yield `${at > 0 ? "," : ""}\n  ${JSON.stringify(name)}: `;
    if (!Array.isArray(value) || value.length === 0) yield JSON.stringify(value);
    else {
      for (const batch of batchesOf(value.entries(), 200))
        yield batch.map(([place, item]) => `${place > 0 ? "," : "["}\n    ${JSON.stringify(item)}`).join("");
      yield "\n  ]";
    }
  }
  yield "\n}\n";
}
