const MOST_LISTED = 12;

const sum = (entries, field) => entries.reduce((total, entry) => total + entry[field], 0);
const ending = ({ status, holds, finishedBy, iterations }) =>
  `${status}${status === "solved" && !holds ? " WRONGLY" : ""} by ${finishedBy} in ${iterations}`;

function differs(before = {}, after = {}) {
  return Object.entries(before).some(([name, value]) => Math.abs(after[name] - value) > 1e-5 * Math.max(1, value));
}

/** Prints what has changed between two records, and says whether nothing is lost. */
export function compare(before, after) {
  const earlier = new Map(before.map((entry) => [entry.name, entry]));
  const pairs = after.filter(({ name }) => earlier.has(name)).map((entry) => [earlier.get(entry.name), entry]);
  const list = (title, test, most = MOST_LISTED) => {
    const found = pairs.filter(([a, b]) => test(a, b));
    console.log(`${title}: ${found.length}`);
    for (const [a, b] of found.slice(0, most)) console.log(`  ${a.name.slice(-120)}: ${ending(a)} -> ${ending(b)}`);
    return found.length;
  };
  const lost = list("lost", (a, b) => a.holds && !b.holds, Infinity);
  list("gained", (a, b) => !a.holds && b.holds);
  list("another failure", (a, b) => a.status !== b.status && ![a.status, b.status].includes("solved"));
  list("another answer, as where it is not unique", (a, b) => differs(a.answer, b.answer));
  list("over twice the iterations", (a, b) => a.status === "solved" && b.iterations > 2 * a.iterations + 10);
  for (const solved of [true, false]) {
    const alike = pairs.filter((pair) => pair.every(({ status }) => (status === "solved") === solved));
    const change = (field) =>
      [0, 1]
        .map((side) =>
          sum(
            alike.map((pair) => pair[side]),
            field,
          ),
        )
        .join(" -> ");
    console.log(
      `${alike.length} ${solved ? "solved" : "failed"} in both: iterations ${change("iterations")}, ms ${change("milliseconds")}`,
    );
  }
  return lost === 0;
}

/** Prints a row for each group of cases. */
export function rates(record) {
  const groupOf = ({ name }) => name.slice(0, name.indexOf(":"));
  for (const group of new Set(record.map(groupOf))) {
    const entries = record.filter((entry) => groupOf(entry) === group);
    const iterations = entries.map((entry) => entry.iterations).sort((a, b) => a - b);
    const right = entries.filter(({ holds }) => holds).length;
    const wrong = entries.filter(({ holds, status }) => !holds && status === "solved").length;
    console.log(
      `${group.padEnd(20)} ${right} of ${entries.length}, ${wrong} wrongly solved, ` +
        `median ${iterations[entries.length >> 1]} iterations, most ${iterations.at(-1)}, ${sum(entries, "milliseconds")} ms`,
    );
  }
}
