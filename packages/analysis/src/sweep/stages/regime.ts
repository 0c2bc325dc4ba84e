import type { System } from "@clsc/dsl";
import type { ThresholdChange } from "../api.ts";

/** Where an element stands. A follower's is on a kink while a mover keeps it on its bound with nothing pressing it there. */
export enum Place {
  Away,
  Lower,
  Upper,
  KinkAtLower,
  KinkAtUpper,
}

/** A gap or a pressure below this share of its scale is none. */
const NONE = 1e-10;

/** Only what `mayRest` is told apart as on a kink: a mover's condition is not in the system, and a tie is unpressed too. */
export function placesAt(system: System, x: Float64Array, mayRest: (place: number) => boolean): Uint8Array {
  const { lower, upper, unknowns } = system;
  const [f, sizes] = [new Float64Array(x.length), new Float64Array(x.length)];
  system.evaluate(x, f);
  system.magnitudes(x, sizes);
  return Uint8Array.from(x, (value, i) => {
    const isAt = (bound: number): boolean => Math.abs(value - bound) <= NONE * Math.max(1, Math.abs(value));
    if (lower[i] === upper[i] || !(isAt(lower[i]) || isAt(upper[i]))) return Place.Away;
    const isUnpressed = mayRest(i) && Math.abs(f[i]) <= NONE * sizes[i] && !unknowns.at(i).variable.kink;
    return isAt(lower[i])
      ? isUnpressed
        ? Place.KinkAtLower
        : Place.Lower
      : isUnpressed
        ? Place.KinkAtUpper
        : Place.Upper;
  });
}

export function changesOf({ unknowns }: System, place: number, below: Place, above: Place): ThresholdChange[] {
  const name = unknowns.name(place);
  const { role, kink } = unknowns.at(place).variable;
  if (kink !== undefined) {
    const isCrossing = kink.part === "excess" || (below !== Place.Away && above !== Place.Away);
    return [{ name, change: isCrossing ? "crosses-kink" : above === Place.Away ? "reaches-kink" : "leaves-kink" }];
  }
  // On a kink a constraint is tight and a variable is on its bound, so there only the pressure may have changed.
  const isOff = (at: Place): boolean => at === (role === "multiplier" ? Place.Lower : Place.Away);
  const isOnKink = (at: Place): boolean => at >= Place.KinkAtLower;
  if (isOnKink(below) !== isOnKink(above) && !isOff(below) && !isOff(above))
    return [{ name, change: isOnKink(above) ? "reaches-kink" : "leaves-kink" }];
  if (role === "multiplier") return [{ name, change: isOff(below) ? "starts-binding" : "stops-binding" }];
  return [below, above].flatMap((at, side): ThresholdChange[] =>
    at === Place.Away
      ? []
      : [
          {
            name,
            change: `${side === 0 ? "leaves" : "reaches"}-${at === Place.Upper || at === Place.KinkAtUpper ? "upper" : "lower"}-bound`,
          },
        ],
  );
}
