import { productOf, totalOf } from "../model/algebra.ts";
import { all, type Expr, equal, indexed, MINUS_ONE, not, ONE, sumOver, ZERO } from "../model/expression.ts";
import { presence } from "../model/guards.ts";
import type { Agent, Ally, Model, Party } from "../model/model.ts";
import { binding, memoize, renewed, substitute } from "../model/traverse.ts";
import type { Account } from "./accounts.ts";

// What an agent minimises where that is not just its own costs less its revenues. Payments for its flows are left out,
// as they are for any agent, so that the price cancels in a flow's condition.

const negated = (expr: Expr): Expr => productOf([MINUS_ONE, expr]);

const coalitionsOf = memoize(({ agents }: Model) => agents.filter(({ allies }) => allies !== undefined));

function itself(agent: Agent): Pick<Party, "agent" | "subscripts"> {
  return { agent, subscripts: agent.indices.map(indexed) };
}

/** The sum of `term` over the members of each coalition that the party is in, the party among them. */
function overAllies(model: Model, party: Pick<Party, "agent" | "subscripts">, term: (ally: Party) => Expr): Expr {
  const sums = coalitionsOf(model).flatMap(({ allies = [], indices: outer, guards }) =>
    allies
      .filter(({ agent }) => agent === party.agent)
      .flatMap((own) =>
        allies.map((ally) => {
          const { indices, renaming } = renewed([...outer, ...own.indices]);
          const inner = renewed(ally.indices, renaming);
          const subscripts = ally.subscripts.map((subscript) => substitute(subscript, inner.renaming));
          const tests = [
            ...guards.map((guard) => substitute(guard, renaming)),
            ...own.subscripts.map((subscript, at) => equal(substitute(subscript, renaming), party.subscripts[at])),
            ...presence(ally.agent, subscripts),
          ];
          return sumOver([...indices, ...inner.indices], tests, term({ ...ally, subscripts }));
        }),
      ),
  );
  return totalOf(sums.filter((sum) => sum !== ZERO));
}

function isPositive(count: Expr): Expr {
  if (count.kind === "if" && count.args[1] === ONE && count.args[2] === ZERO) return count.args[0];
  return { kind: "compare", operator: ">", args: [count, ZERO] };
}

function sameElement(one: Pick<Party, "subscripts">, other: Pick<Party, "subscripts">): Expr[] {
  return one.subscripts.map((subscript, at) => equal(subscript, other.subscripts[at]));
}

/** The test that two parties are in one coalition. Undefined if they never are. */
export function areAllies(model: Model, one: Party, other: Party): Expr | undefined {
  const count = overAllies(model, one, (ally) =>
    ally.agent === other.agent ? sumOver([], sameElement(ally, other), ONE) : ZERO,
  );
  return count === ZERO ? undefined : isPositive(count);
}

/** The sum of `termsOf` over the agent's partners, in terms of its own indices. */
export function overPartners(model: Model, agent: Agent, termsOf: (partner: Agent) => Expr): Expr {
  return overAllies(model, itself(agent), (ally) => {
    const terms = substitute(termsOf(ally.agent), binding(ally.agent.indices, ally.subscripts));
    if (ally.agent !== agent) return terms;
    return agent.indices.length === 0 ? ZERO : sumOver([], [not(all(sameElement(ally, itself(agent))))], terms);
  });
}

/** The sum of `termsOf` over a coalition's members, in terms of the coalition's indices. */
export function overMembers(allies: readonly Ally[], termsOf: (member: Agent) => Expr): Expr {
  return totalOf(
    allies.map(({ agent, indices, subscripts }) =>
      sumOver(indices, presence(agent, subscripts), substitute(termsOf(agent), binding(agent.indices, subscripts))),
    ),
  );
}

function balanceOf(accounts: readonly Account[], plus: Account["kind"], minus: Account["kind"]): Expr {
  return totalOf(
    accounts.flatMap(({ kind, amount: { body } }) => (kind === plus ? body : kind === minus ? negated(body) : [])),
  );
}

/** Its costs less its revenues, or what takes their place under an objective. In a coalition it pursues profit. */
export function lossOf(model: Model, agent: Agent, accounts: readonly Account[]): Expr {
  const plain = balanceOf(accounts, "cost", "revenue");
  if (agent.objective === undefined) return plain;
  const { sense, value } = agent.objective;
  const loss = totalOf([
    sense === "maximise" ? negated(value.body) : value.body,
    balanceOf(accounts, "receipt", "payment"),
  ]);
  if (!agent.isAllied) return loss;
  return { kind: "if", args: [isPositive(overAllies(model, itself(agent), () => ONE)), plain, loss] };
}
