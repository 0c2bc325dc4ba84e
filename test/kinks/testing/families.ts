// Random kinked models, each with its answer by a route that shares nothing with the compiler.

const whole = (random, least, most) => least + Math.floor(random() * (most - least + 1));
const pick = (random, items) => items[whole(random, 0, items.length - 1)];

/** A schedule of blocks: block k starts at knees[k], costs rates[k] a unit, and fees[k] on entering it. */
function scheduleOf(random, { isConvex, hasFees }) {
  const count = whole(random, 2, 4);
  const [knees, rates, fees] = [[0], [whole(random, 1, 20)], [0]];
  for (let k = 1; k < count; k++) {
    knees.push(knees[k - 1] + whole(random, 2, 15));
    rates.push(isConvex ? rates[k - 1] + whole(random, 1, 15) : whole(random, 1, 40));
    fees.push(hasFees ? whole(random, -40, 40) : 0);
  }
  const bases = [0];
  for (let k = 1; k < count; k++) bases.push(bases[k - 1] + rates[k - 1] * (knees[k] - knees[k - 1]) + fees[k]);
  return { knees, rates, fees, bases, isConvex, hasFees };
}

/** One of the ways in which people write it. A knee belongs to the cheaper side. */
function spelt(random, { knees, rates, fees, bases, isConvex, hasFees }, q) {
  const line = (k) => `${bases[k]} + ${rates[k]} * (${q} - ${knees[k]})`;
  const last = knees.length - 1;
  const width = (k) => (k === last ? "inf" : knees[k + 1] - knees[k]);
  const over = (term) => knees.map((_, k) => term(k)).join(" + ");
  const nested = (k) =>
    k === last
      ? line(k)
      : `if ${q} ${fees[k + 1] < 0 ? "<" : "<="} ${knees[k + 1]} then ${line(k)} else ${nested(k + 1)}`;
  const step = (k) => rates[k] - rates[k - 1];
  const forms = [
    () => `(${nested(0)})`,
    () => over((k) => (k === 0 ? line(0) : `${step(k)} * max(${q} - ${knees[k]}, 0)`)),
    () => over((k) => (k === 0 ? line(0) : `${step(k)} * (abs(${knees[k]} - ${q}) + ${q} - ${knees[k]}) / 2`)),
    () => over((k) => `${rates[k]} * min(max(${q} - ${knees[k]}, 0), ${width(k)})`),
    () => over((k) => `${rates[k]} * max(0, min(${q}, ${knees[k]} + ${width(k)}) - ${knees[k]})`),
    ...(isConvex ? [() => `max(${knees.map((_, k) => line(k)).join(", ")})`] : []),
  ];
  return (hasFees ? forms[0] : pick(random, forms))();
}

/** The most of Σ (a·q − b·q²/2 − cost) with Σ q ≤ room: for each choice of blocks, by halving on the dual. */
function bestOf(goods, room, blocks = []) {
  if (blocks.length < goods.length)
    return Math.max(...goods[blocks.length].schedule.knees.map((_, k) => bestOf(goods, room, [...blocks, k])));
  const amounts = (dual) =>
    goods.map(({ a, b, schedule: { knees, rates } }, at) => {
      const k = blocks[at];
      return Math.max(knees[k], Math.min(knees[k + 1] ?? Infinity, (a - rates[k] - dual) / b));
    });
  const total = (dual) => amounts(dual).reduce((sum, q) => sum + q);
  if (total(1e6) > room) return -Infinity;
  let [low, high] = [0, 1e6];
  for (let turn = 0; turn < 100; turn++)
    [low, high] = total((low + high) / 2) > room ? [(low + high) / 2, high] : [low, (low + high) / 2];
  return amounts(high).reduce((sum, q, at) => {
    const [{ a, b, schedule }, k] = [goods[at], blocks[at]];
    return sum + a * q - (b * q * q) / 2 - schedule.bases[k] - schedule.rates[k] * (q - schedule.knees[k]);
  }, 0);
}

/** A buyer of up to three goods under schedules of any shape, which share a limit. */
export function buyer(random, shape) {
  const goods = Array.from({ length: whole(random, 1, 3) }, () => ({
    a: whole(random, 10, 70),
    b: pick(random, [0.25, 1, 2]),
    schedule: scheduleOf(random, shape),
  }));
  const room = pick(random, [1000, whole(random, 5, 60) + 0.5]);
  const lines = goods.map(
    ({ a, b, schedule }, at) =>
      `var q${at} >= 0 revenue r${at} = ${a} * q${at} - ${b} * q${at}^2 / 2 cost c${at} = ${spelt(random, schedule, `q${at}`)}`,
  );
  const text = `agent U {\n${lines.join("\n")}\nconstraint room: ${goods.map((_, at) => `q${at}`).join(" + ")} <= ${room} }`;
  return { text, values: { "U.profit": bestOf(goods, room) } };
}

/** Sellers with block costs, and a buyer who takes their prices or a demand curve that they exploit. */
export function market(random) {
  const schedules = Array.from({ length: whole(random, 2, 4) }, () => scheduleOf(random, { isConvex: true }));
  const [choke, slope, isCournot] = [whole(random, 30, 120), pick(random, [0.5, 1, 2]), random() < 0.5];
  // Each seller's marginal cost also rises by `rise` a unit, so its supply at a price is one number.
  const rise = 0.25 + (isCournot ? slope : 0);
  const supply = ({ knees, rates }, price) =>
    Math.max(0, ...rates.map((rate, k) => Math.min(knees[k + 1] ?? Infinity, (price - rate) / rise)));
  let [low, high] = [0, choke];
  for (let turn = 0; turn < 100; turn++) {
    const price = (low + high) / 2;
    [low, high] =
      choke - slope * schedules.reduce((sum, each) => sum + supply(each, price), 0) > price
        ? [price, high]
        : [low, price];
  }
  const total = schedules.map((_, at) => (isCournot ? `S${at}.q` : `q${at}`)).join(" + ");
  const sellers = schedules.map((schedule, at) => {
    const q = isCournot ? "q" : `q${at}`;
    const cost = `cost c = ${q}^2 / 8 + ${spelt(random, schedule, q)}`;
    return isCournot
      ? `agent S${at} { var q >= 0 revenue r = (${choke} - ${slope} * total) * q ${cost} }`
      : `flow ${q} from S${at} to B agent S${at} { ${cost} }`;
  });
  const demand = isCournot ? "" : `agent B { revenue r = ${choke} * total - ${slope} * total^2 / 2 }`;
  const values = schedules.flatMap((schedule, at) => {
    const q = supply(schedule, low);
    return isCournot ? [[`S${at}.q`, q]] : [[`q${at}`, q], ...(q > 0 ? [[`q${at}.price`, low]] : [])];
  });
  return { text: [`let total = ${total}`, ...sellers, demand].join("\n"), values: Object.fromEntries(values) };
}

export const FAMILIES = {
  "rising blocks": (random) => buyer(random, { isConvex: true }),
  "blocks that rise and fall": (random) => buyer(random, {}),
  "blocks with fees and rebates": (random) => buyer(random, { hasFees: true }),
  "markets with block costs": market,
};
