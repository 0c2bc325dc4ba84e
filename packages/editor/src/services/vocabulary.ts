import { CALLABLE, type Declaration, FUNCTIONS, SPECIAL_FORMS } from "@clsc/dsl";

export interface Help {
  readonly usage: string;
  readonly help: string;
}

export const BUILT_INS: ReadonlyMap<string, Help> = new Map([
  ...CALLABLE.map((name): [string, Help] => {
    const { parameters, variadic, help = "" } = FUNCTIONS[name];
    return [name, { usage: `${name}(${parameters.join(", ")}${variadic ? ", ..." : ""})`, help }];
  }),
  ...Object.entries(SPECIAL_FORMS),
]);

/** What may follow a dot, by the kind of declaration before it. */
export const ATTRIBUTES: Partial<Record<Declaration["kind"], Help & { readonly name: string }>> = {
  agent: {
    name: "profit",
    usage: "AGENT[...].profit",
    help: "Revenues and receipts from flows, less costs and payments for flows.",
  },
  flow: { name: "price", usage: "FLOW[...].price", help: "What the buyer pays the seller for each unit." },
  constraint: {
    name: "dual",
    usage: "CONSTRAINT[...].dual",
    help: "The gain for each unit by which an inequality is loosened, or the right side of an equation raised.",
  },
};
