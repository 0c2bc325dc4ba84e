import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import type { Instance } from "../expand/instance.ts";
import { join } from "../expand/join.ts";
import { elementsOf } from "../expand/values.ts";
import { elementName } from "../model/label.ts";
import type { Agent, Ally, Model } from "../model/model.ts";

/** That one element of an agent is in one element of a coalition. */
export interface Membership {
  readonly ally: Ally;
  readonly member: number;
  readonly coalition: Agent;
  readonly element: number;
}

/** A member that its agent's `where` leaves out is passed over. */
export function membershipsOf(instance: Instance, { agents }: Model): Membership[] {
  return agents.flatMap((coalition) =>
    (coalition.allies ?? []).flatMap((ally) =>
      instance.within(coalition, () => {
        const { frame, rows } = join(instance, instance.domain(coalition).frame(coalition.indices), ally.indices, []);
        const members = [...elementsOf(instance, ally.agent, ally.subscripts, frame)];
        return members.flatMap((member, row) => (member < 0 ? [] : [{ ally, member, coalition, element: rows[row] }]));
      }),
    ),
  );
}

/** An agent is in one coalition at most, and is named there once. */
export function checkCoalitions(instance: Instance, model: Model): Diagnostic[] {
  const nameOf = (agent: Agent, element: number): string =>
    elementName(agent.name, instance.domain(agent).labels(element));
  const firsts = new Map<string, Membership>();
  for (const membership of membershipsOf(instance, model)) {
    const name = nameOf(membership.ally.agent, membership.member);
    const first = firsts.get(name);
    firsts.set(name, membership);
    if (first === undefined) continue;
    const [one, other] = [first, membership].map(({ coalition, element }) => nameOf(coalition, element));
    const fault =
      one === other
        ? error("coalition", membership.ally.span, `${name} is named twice in ${one}.`, "Remove one of the two.")
        : error(
            "coalition",
            membership.ally.span,
            `${name} is in two coalitions, ${one} and ${other}.`,
            "Join them into one, or give each a 'where' so that only one holds at a time.",
          );
    const related = first.ally === membership.ally ? [] : [{ message: "It is also named here", span: first.ally.span }];
    return [{ ...fault, related }];
  }
  return [];
}
