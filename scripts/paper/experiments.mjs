import { load } from "clsc";

const STARTS = [-5, -0.5, 0, 1, 10, 20];

/** Whole numbers are divided last, so that each value is the decimal that it looks like. */
function hundredths(first, last, step) {
  return Array.from({ length: (last - first) / step + 1 }, (_, at) => (first + at * step) / 100);
}

/** Runs the paper's five experiments. Each starts from the base case, at x = 1 unless it varies the start. */
export async function runExperiments() {
  const model = await load("xu-cao-2016");
  const solve = (options) => model.solve({ start: 1, checks: "none", ...options });
  const iterations = async (options) => {
    const solution = await solve({ ...options, only: [] });
    return solution.status === "solved" ? solution.iterations : null;
  };
  const each = (values, run) => Promise.all(values.map(run));

  // The values come from the default method, since the paper's tolerance of 1e-4 is too rough for the digits shown.
  const vary = (name, values) =>
    each(values, async (value) => {
      const set = { [name]: value };
      const solution = await solve({ set });
      if (solution.status !== "solved") throw new Error(`At ${name} = ${value} the status is ${solution.status}.`);
      return {
        value,
        shipped: solution.value("total_shipped"),
        profit: solution.value("manufacturer_profit"),
        virgin: solution.value("virgin_total[p2]"),
        iterations: await iterations({ set, method: "paper" }),
      };
    });

  return {
    newton: await each(STARTS, async (start) => ({ start, iterations: await iterations({ method: "paper", start }) })),
    projection: await each(hundredths(1, 10, 1), async (tau) => ({
      tau,
      runs: await each(STARTS, async (start) => ({
        start,
        iterations: await iterations({ method: "projection", tau, start }),
      })),
    })),
    beta: await vary("beta[*,p2]", hundredths(60, 95, 5)),
    rho: await vary(
      "rho[p2]",
      Array.from({ length: 18 }, (_, at) => 100 * (at + 1)),
    ),
    alpha: await vary("alpha[p2]", hundredths(30, 95, 5)),
  };
}
