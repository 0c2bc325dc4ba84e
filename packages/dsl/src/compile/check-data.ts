import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import type { Instance } from "../expand/instance.ts";
import { validate } from "../expand/validate.ts";
import { formulasOf } from "../model/dependencies.ts";
import { ref } from "../model/expression.ts";
import { Level, type Model, type Named } from "../model/model.ts";
import { pairingFault } from "./faults.ts";
import { determinedBy, elementsNamed } from "./pairing.ts";

/** Works out every set and parameter, and checks every declaration against them, so that mistakes come together. */
export function checkData(instance: Instance, model: Model): Diagnostic[] | undefined {
  const diagnostics: Diagnostic[] = [];
  let isSound = true;
  const attempt = (owner: Named, work: () => unknown): void => {
    try {
      instance.within(owner, work);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      diagnostics.push(...thrown.diagnostics);
      isSound = false;
    }
  };

  const variables = model.variables.filter(({ role }) => role !== "multiplier");
  const families = [...model.agents, ...variables, ...model.definitions, ...model.constraints, ...model.conditions];
  // Products of sets are only counted here, so that a model past a limit is refused before its data are made.
  for (const table of [...model.sets, ...families]) attempt(table, () => instance.domain(table));
  if (diagnostics.some(({ code }) => code === "limit")) return diagnostics;

  for (const parameter of model.parameters) attempt(parameter, () => instance.data(parameter));
  for (const declared of families) {
    attempt(declared, () => {
      if (declared.kind === "definition" && declared.level === Level.Data) return instance.data(declared);
      const frame = instance.domain(declared).frame(declared.indices);
      const { seller, buyer } = (declared.kind === "variable" && declared.trade) || {};
      const parties = [seller, buyer].filter((party) => party !== undefined);
      const subscripts = parties.flatMap((party) => party.subscripts);
      for (const formula of formulasOf(declared)) if (!subscripts.includes(formula)) validate(instance, formula, frame);
      for (const party of parties) {
        validate(instance, ref(party.agent.profit, party.subscripts), frame);
        elementsNamed(instance, declared, party.agent, party.subscripts, (element, agent) =>
          pairingFault.missingParty(party, element, agent),
        );
      }
      return declared.kind === "condition" && determinedBy(instance, declared);
    });
  }
  return isSound ? undefined : diagnostics;
}
