import type { SweepHead } from "./head.ts";
import { storedHead } from "./stored.ts";

/** Why rows of two sweeps do not belong together, or undefined if they do. Shards aside. */
export function differenceOf(one: SweepHead, other: SweepHead): string | undefined {
  const [a, b] = [one, other].map(storedHead);
  const differ = (pick: (head: SweepHead) => unknown): boolean => JSON.stringify(pick(a)) !== JSON.stringify(pick(b));
  if (a.model.hash !== b.model.hash) return "the model or its data have changed";
  if (differ(({ scenarios }) => scenarios)) return "the scenarios are not the same";
  if (differ(({ draws }) => draws?.distributions)) return "--draw is not the same";
  if (differ(({ draws }) => draws?.count)) return "--draws is not the same";
  if (differ(({ draws }) => draws?.seed)) return "--seed is not the same";
  if (differ(({ draws }) => draws?.shares)) return "--shares is not the same";
  if (differ(({ parameters }) => parameters)) return "--vary is not the same";
  if (differ(overridesByParameter)) return "--set is not the same";
  const option = Object.keys({ ...a.options, ...b.options }).find((name) =>
    differ(({ options }) => options[name as keyof SweepHead["options"]]),
  );
  if (option === undefined) return undefined;
  const flag = option === "tolerance" ? "tol" : option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return `--${flag} is not the same`;
}

/** Their order counts only within one parameter. */
function overridesByParameter({ overrides }: SweepHead): unknown {
  const parameter = ([name]: [string, unknown]): string => name.split("[", 1)[0];
  return Object.entries(overrides).sort(
    (a, b) => Number(parameter(a) > parameter(b)) - Number(parameter(a) < parameter(b)),
  );
}
