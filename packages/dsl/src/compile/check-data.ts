import { dataWarnings } from "../data/readings.ts";
import { validateOver } from "../data/validate.ts";
import { type Diagnostic, hasErrors, inReadingOrder, Refusal } from "../diagnostics/diagnostic.ts";
import { formulasOf } from "../model/dependencies.ts";
import { ref } from "../model/expression.ts";
import { presence } from "../model/guards.ts";
import { type Family, Level, type Model, type Named } from "../model/model.ts";
import { Bounds } from "./bounds.ts";
import { checkCoalitions } from "./coalitions.ts";
import { pairingFault } from "./faults.ts";
import type { ModelInstance } from "./instance.ts";
import { checkPairs, determinedBy, elementsNamed, pairsOf } from "./pairing.ts";
import { Unknowns } from "./unknowns.ts";

/**
 * Works out every set and parameter, checks every declaration against them, and lays out the variables.
 * Throws one Refusal with all the mistakes, the `earlier` ones among them.
 */
export function checkData(instance: ModelInstance, model: Model, earlier: readonly Diagnostic[]): Unknowns {
  const diagnostics = [...earlier];
  const faulty = new Set<object>();
  const attempt = (owner: Named & { readonly indices?: object }, work: () => unknown): void => {
    try {
      instance.within(owner, work);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      diagnostics.push(...thrown.diagnostics);
      faulty.add(owner.indices ?? owner);
    }
  };

  const variables = model.variables.filter(({ role }) => role !== "multiplier");
  const families = [...model.agents, ...variables, ...model.definitions, ...model.constraints, ...model.conditions];
  // Products of sets are only counted here, so that a model past a limit is refused before its data are made.
  for (const table of [...model.sets, ...families]) attempt(table, () => instance.domain(table));
  if (diagnostics.slice(earlier.length).some(({ code }) => code === "limit"))
    throw new Refusal(inReadingOrder(diagnostics));
  const sound = <Each extends Family>(some: readonly Each[]): Each[] =>
    some.filter(({ indices }) => !faulty.has(indices));
  const unknowns = new Unknowns(instance, sound(model.variables));

  for (const parameter of model.parameters) attempt(parameter, () => instance.data(parameter));
  for (const declared of families) {
    attempt(declared, () => {
      if (declared.kind === "definition" && declared.level === Level.Data) return instance.data(declared);
      instance.domain(declared);
      const { seller, buyer } = (declared.kind === "variable" && declared.trade) || {};
      const parties = [seller, buyer].filter((party) => party !== undefined);
      const subscripts = parties.flatMap((party) => party.subscripts);
      for (const formula of formulasOf(declared))
        if (!subscripts.includes(formula)) validateOver(instance, declared, formula);
      for (const party of parties) {
        validateOver(instance, declared, ref(party.agent.profit, party.subscripts));
        const isSure = instance.domain(party.agent).isWhole && presence(party.agent, party.subscripts).length === 0;
        if (isSure) continue;
        elementsNamed(instance, declared, party.agent, party.subscripts, (element, agent) =>
          pairingFault.missingParty(party, element, agent),
        );
      }
      return declared.kind === "condition" && determinedBy(instance, declared);
    });
  }
  if (faulty.size === 0) diagnostics.push(...checkCoalitions(instance, model));
  if (faulty.size === 0 && !hasErrors(diagnostics)) return unknowns;

  diagnostics.push(...dataWarnings(instance.tablesRead));
  // A sound model's bounds are checked each time its data change. Here a missing condition may only be a faulty one.
  const usable = new Unknowns(instance, sound(variables));
  const bounds = new Bounds(instance, usable, []);
  const conditions = sound(model.conditions).filter(({ variable }) => variable && !faulty.has(variable.target.indices));
  const faults = bounds.refresh();
  if (faults.length === 0) faults.push(...checkPairs(pairsOf(instance, usable, new Map(), conditions), usable, bounds));
  throw new Refusal(inReadingOrder([...diagnostics, ...faults.filter(({ code }) => code !== "undetermined")]));
}
