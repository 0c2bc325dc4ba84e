import type { NoDerivative, SensitivityJson } from "@clsc/analysis";
import type { Facts, Table } from "../files/table.ts";
import { messageFacts, provenanceFacts } from "../record.ts";

export const REASONS: Readonly<Record<NoDerivative, string>> = {
  "not-unique": "the result is not unique",
  threshold: "the parameter is at a threshold",
  tie: "a change would break a tie",
  kink: "a formula has a kink here",
  structural: "the parameter shapes the model",
  infinite: "the parameter or the slope is infinite",
  singular: "the conditions are singular here",
};

export function sensitivityFacts(sensitivity: SensitivityJson): Facts {
  const { status, of, value, errors, warnings } = sensitivity;
  return [
    ...provenanceFacts(sensitivity),
    ...Object.entries({ status, of }),
    ...(value === null ? [] : [["value", value] as const]),
    ...messageFacts([...errors, ...warnings]),
  ];
}

export function derivativesTable({ of, derivatives }: SensitivityJson): Table {
  return {
    name: "Derivatives",
    description: `of ${of}`,
    header: ["parameter", "at", "derivative", "elasticity", "note"],
    size: derivatives.length,
    *rows() {
      for (const { parameter, at, value, elasticity, reason } of derivatives)
        yield [parameter, at ?? undefined, value ?? undefined, elasticity ?? undefined, reason && REASONS[reason]];
    },
  };
}
