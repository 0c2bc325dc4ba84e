import { Refusal } from "../diagnostics/diagnostic.ts";
import { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { valuesOf } from "../expand/values.ts";
import type { DataSource, RowFilter } from "../model/model.ts";
import { dataFault } from "./faults.ts";
import { requiredTexts, rowTest } from "./row-test.ts";
import type { DataTable, FilterableTable, TableOutcome } from "./table.ts";
import { validate } from "./validate.ts";

/** Choices are remembered, since a sweep comes back to them and a large file takes seconds to read. */
const MOST_CHOICES = 200;
const MOST_ENTRIES = 2_000_000;

const EVERY_ROW: RowFilter = { test: { kind: "and", args: [] }, names: [], formulas: [], sets: [] };

/** A table whose rows follow the parameters and sets that its `where` names. */
export class FilteredTable {
  private readonly chosen = new Map<string, TableOutcome>();

  constructor(
    private readonly source: DataSource,
    private readonly table: FilterableTable,
  ) {}

  under(instance: Instance): DataTable {
    const { test, formulas, sets } = this.source.filter ?? EVERY_ROW;
    const inputs: unknown[] = [];
    const noted = <Input>(input: Input): Input => {
      inputs.push(typeof input === "number" ? String(input) : input);
      return input;
    };
    const bound = rowTest(test, {
      columns: this.table.columns,
      value: (formula) => {
        validate(instance, formulas[formula], Frame.UNIT);
        return noted(valuesOf(instance, formulas[formula], Frame.UNIT)[0]);
      },
      members: (set) => {
        const domain = instance.domain(sets[set]);
        return noted(Array.from({ length: domain.count }, (_, element) => domain.labels(element)));
      },
    });
    const key = JSON.stringify(inputs);
    const outcome = this.chosen.get(key) ?? this.table.select(bound, requiredTexts(test));
    this.remember(key, outcome);
    if ("table" in outcome) return outcome.table;
    throw new Refusal(outcome.faults.map(({ message, fix }) => dataFault.inFile(this.source, message, fix)));
  }

  private remember(key: string, outcome: TableOutcome): void {
    const entries = [...this.chosen.values()].reduce((sum, each) => sum + ("table" in each ? each.table.count : 0), 0);
    if (this.chosen.size >= MOST_CHOICES || entries > MOST_ENTRIES) this.chosen.clear();
    this.chosen.set(key, outcome);
  }
}
