import { dot, type Face } from "./face.ts";
import { normalised, type Room } from "./room.ts";
import type { Deviation, Trials } from "./trial.ts";

/** Shares of a variable's scale. The first is small, and finds what second derivatives miss: a kink, or x³ at 0. */
export const NEAR = [1e-2];
export const FAR = [0.1, 0.3, 0.6, 1, 2, 4, 10, 100, 1e4];

/** Tries plain moves until one pays or the work is spent. It proves nothing by finding none. */
export function probe(room: Room, trials: Trials, steps: readonly number[], most: number): Deviation | undefined {
  for (const [direction, face] of directionsIn(room)) {
    if (trials.work > most) break;
    const found = direction && trials.along(direction, face, steps);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** All variables towards 0 and away from it; then each alone, and each with the others making up for it. */
function* directionsIn(room: Room): Generator<[Float64Array | undefined, Face]> {
  const { critical, gradients, places, scales } = room;
  const loose = room.face(critical.moves, []);
  const output = scales.map((scale, at) => room.setting.standing.x[places[at]] / scale);
  for (let at = places.length > 1 ? -1 : 0; at < places.length; at++) {
    for (const sign of [-1, 1]) {
      const plain = at < 0 ? output.map((entry) => sign * entry) : scales.map((_, other) => (other === at ? sign : 0));
      yield [normalised(plain), loose];
      if (critical.kept.every((row) => dot(gradients[row], plain) === 0)) continue;
      const balanced = plain.slice();
      critical.restore(balanced, (row) => dot(gradients[row], plain));
      yield [normalised(balanced), critical];
    }
  }
}
