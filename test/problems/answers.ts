/** Each named result's values, in the order of its rows. NaN stands for a value that is not unique. */
type Answer = Record<string, number[]>;

export interface Published {
  readonly file: string;
  readonly set?: Record<string, number>;
  /** Besides the file's own start and none: one value for all variables, or the parameters that hold a start. */
  readonly starts?: (number | Record<string, number>)[];
  /** Any one of these will do. */
  readonly answers: Answer[];
}

const ANY = Number.NaN;
const times = (count: number, ...values: number[]): number[] => Array(count).fill(values).flat();

function randomDemand(b: number): Published {
  const q = (Math.sqrt(22 ** 2 + 120 * b) - 22) / 120;
  const answers = [{ ship: times(4, q), price: times(2, 30 * q + 11) }];
  return { file: "dong-zhang-nagurney-2004", set: { b }, starts: [0, 1], answers };
}

function threeTiers(example: number, ship: number[], sell: number[], retail: number[], price: number[]): Published {
  const answers = [{ ship, sell, "Retailer.stock.dual": retail, price }];
  return { file: "nagurney-dong-zhang-2002", set: { example }, starts: [0, 1], answers };
}

function transport(set: Record<string, number>, chicago: number, rent: number, ship: number[]): Published {
  const answers = [{ ship, price: [0.225, chicago, 0.126], "Plant.supply.dual": [rent, 0] }];
  return { file: "transmcp", set, starts: [0, 1], answers };
}

const HALVED = { "distance[seattle,chicago]": 0.85 };
const SEGMENT = [ANY, 300, 0, ANY, 0, 275];
const WALRASIAN = { "Producer.level": [3], relative_price: [6, 1, 5] };

export const PUBLISHED: Published[] = [
  { file: "billups", starts: [0, 3], answers: [{ x: [1 + Math.sqrt(1.01)] }] },
  { file: "braess", starts: [0], answers: [{ "Drivers.x": [4, 2, 2, 2, 4], time_to_go: [92, 52, 40] }] },
  {
    file: "braess",
    set: { shortcut: 0 },
    starts: [0],
    answers: [{ "Drivers.x": [3, 3, 3, 3], time_to_go: [83, 53, 30] }],
  },
  {
    file: "cournot-5",
    starts: [0, 1, 10],
    answers: [
      {
        "Firm.q": [36.932511, 41.818142, 43.706579, 42.65924, 39.178953],
        "Firm.profit": [199.93449, 279.71575, 346.58981, 391.27859, 410.35656],
        market_price: [18.300581],
      },
    ],
  },
  {
    file: "cournot-5",
    set: { size: 0.2 },
    starts: [1, 10],
    answers: [{ "Firm.q": [15.429308, 12.498582, 9.663473, 7.1650935, 5.1325662] }],
  },
  ...[10, 100, 1000].map(randomDemand),
  {
    file: "four-equilibria",
    starts: [
      [4, -4],
      [-4, 4],
      [3, 0],
      [0, 3],
      [-1, -1],
    ].map(([x, y]) => ({ from_x: x, from_y: y })),
    answers: [
      [2, -2, 0, 160],
      [-2, 3, 8, 0],
      [0, 1, 324, 0],
      [1, 0, 512, 6],
    ].map(([x, y, first, second]) => ({
      "First.x": [x],
      "Second.y": [y],
      "First.room.dual": [first],
      "Second.room.dual": [second],
    })),
  },
  { file: "harker-gnep", starts: [0], answers: [{ "First.x": [5], "Second.y": [9], "room.dual": [0] }] },
  {
    file: "kojima-shindo",
    starts: [
      1,
      100,
      ...[
        [1, 0, 1, 0],
        [1, 0, 0, 0],
        [0, 1, 1, 0],
        [0, 1, 0, 1],
        [1.25, 0, 0, 0.5],
      ].map((start) => Object.fromEntries(start.map((value, i) => [`first[${i + 1}]`, value]))),
    ],
    answers: [{ x: [Math.sqrt(6) / 2, 0, 0, 0.5] }, { x: [1, 0, 3, 0] }],
  },
  ...[0, 1, 2, 3].flatMap((numeraire) => [
    { file: "mathiesen", set: { numeraire }, starts: [0, 1], answers: [WALRASIAN] },
    {
      file: "mathiesen-consumer",
      set: { numeraire },
      starts: [0, 1],
      answers: [{ ...WALRASIAN, "Consumer.eat": [3, 2, 0] }],
    },
  ]),
  { file: "munson1", starts: [0], answers: [{ x: [1], y: [0], z: [0] }] },
  threeTiers(1, times(4, 16.607759), times(4, 16.607759), times(2, 254.61638), times(2, 276.22414)),
  threeTiers(
    2,
    [14.506837, 14.506837, 17.229819, 17.229819],
    times(4, 15.868328),
    times(2, 255.77834),
    times(2, 276.64667),
  ),
  threeTiers(
    3,
    [9.2429727, 9.2429727, 14.644831, 13.567193, 13.567193, 9.7260782],
    [...times(4, 11.405083), 12.185454, 12.185454],
    [259.31045, 259.31045, 258.53008],
    times(2, 275.71554),
  ),
  threeTiers(
    4,
    [...times(4, 12.394624), 50.078495, 50.078495],
    times(6, 24.955914),
    times(2, 241.49785),
    times(3, 271.45376),
  ),
  { file: "obstacle", set: { side: 10 }, starts: [0], answers: [{ energy: [4.2830463], volume: [29.794575] }] },
  { file: "obstacle", answers: [{ energy: [5.8308523], volume: [624.55308] }] },
  {
    file: "pies",
    starts: [0, 1],
    answers: [
      {
        "Mine.dig": [300, 300, 227.88925, 200, 300, 600],
        "Field.pump": [1100, 975.06922, 1300, 1058.0277],
        coal: [0, 827.88925, 1016.3732, 83.626802],
        light: [22.26155, 1222.78, 1179.0138, 0],
        heavy: [0, 830.02769, 998.37869, 180.63515],
        price: [11.697312, 13.697312, 15.826624, 16.026624, 11.890667, 12.390667],
        "capital.dual": [0.26725249],
        "steel.dual": [0.17492904],
      },
    ],
  },
  transport({}, 0.153, 0, SEGMENT),
  transport({ elastic: 1 }, 0.153, 0, SEGMENT),
  transport(HALVED, 0.0765, 0, SEGMENT),
  transport({ ...HALVED, elastic: 1 }, 0.13455581, 0.058055805, [0, 350, 0, 325, 0, 275]),
];
