import { dot, type Face } from "./face.ts";
import { normalised, type Room } from "./room.ts";
import type { Deviation, Trials } from "./trial.ts";

/** As a share of a variable's scale. It finds what second derivatives miss: a kink, or x³ at 0. */
export const NEAR = [1e-2];
/** The longest first, so that where a bound is best, it is the bound that is named. */
export const FAR = [1e4, 100, 10, 4, 2, 1, 0.6, 0.3, 0.1];

/** Tries plain moves until one pays or the work is spent. It proves nothing by finding none. */
export function probe(room: Room, trials: Trials, steps: readonly number[], most: number): Deviation | undefined {
  for (const [direction, face] of directionsIn(room)) {
    if (trials.work > most) break;
    const found = direction && trials.along(direction, face, steps);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Each lead in both senses, first as it is, and then with the other variables making up for it in the constraints. */
function* directionsIn(room: Room): Generator<[Float64Array | undefined, Face]> {
  const { critical, gradients } = room;
  const loose = room.face(critical.moves, []);
  for (const lead of leadsIn(room)) {
    for (const plain of [lead.map((entry) => -entry), lead]) {
      yield [normalised(plain), loose];
      if (critical.kept.every((row) => dot(gradients[row], plain) === 0)) continue;
      const balanced = plain.slice();
      critical.restore(balanced, (row) => dot(gradients[row], plain));
      yield [normalised(balanced), critical];
    }
  }
}

/** All variables in proportion, all alike, and each alone. */
function* leadsIn({ places, scales, setting }: Room): Generator<Float64Array> {
  if (places.length > 1) {
    yield scales.map((scale, at) => setting.standing.x[places[at]] / scale);
    yield scales.map(() => 1);
  }
  for (const lead of places.keys()) yield scales.map((_, at) => Number(at === lead));
}
