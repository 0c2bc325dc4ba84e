import { Position } from "../climb/position.ts";
import { type Failure, Scrutiny, type Subgame } from "../climb/subgame.ts";
import type { Game } from "../game/game.ts";
import type { Mover } from "../game/mover.ts";
import { Conditions } from "../piece/conditions.ts";
import { Piece } from "../piece/piece.ts";
import { clamp, copyOf, gathered, isNear, moved, type Point } from "../piece/point.ts";
import { shares } from "../search/trials.ts";
import { byPivoting, solvedExactly } from "./exact.ts";
import { likingOf, mayBeTied, preferred } from "./ties.ts";
import type { Watch } from "./watch.ts";

/**
 * Given a solution of the last level's conditions: another in which some agent has moved to a higher peak, "concave" if
 * it is proved that none has two, or else nothing.
 */
export type Improve = (x: Float64Array) => Promise<Float64Array | "concave" | undefined>;

/** Up to this many unknowns, the piece that held last time is always worth a try, and other starts may show other equilibria. */
const SMALL = 500;
/** A trial point with no equilibrium must not cost more than a few that have one. */
const MOST_ITERATIONS = 50;
/** By scrutiny. */
const COLD_STARTS = [0, 1, 4];
const MOST_BRANCHES = 4;

/** The last level: a plain equilibrium, which the solver finds. Scrutiny looks for three things that make it less plain. */
export class LastLevel implements Subgame {
  readonly conditions: Conditions;
  readonly cost: number;
  /** Whether an agent was found on a lower peak, or a tie that matters, so that every answer is now checked for it. */
  private hasPeaks = false;
  private wasConcave = false;
  private coldStarts = 0;
  private hasTies = false;
  /** Equilibria that lie apart, and differ for some mover. */
  private branches: Point[] = [];
  private mostBranches = 0;
  private isStarted: boolean;
  private readonly improve: Improve | undefined;

  constructor(
    private readonly game: Game,
    private readonly watch: Watch,
    { improve, warm = false }: { readonly improve?: Improve; readonly warm?: boolean },
  ) {
    [this.improve, this.isStarted] = [improve, warm];
    this.conditions = new Conditions(game.system, game.places, game.order.last);
    this.cost = game.system.pattern.columns.length;
  }

  get revisions(): number {
    return Number(this.hasPeaks) + Number(this.hasTies) + this.mostBranches;
  }

  get isPlain(): boolean {
    return this.revisions === 0;
  }

  tick(): Promise<void> {
    return this.watch.tick();
  }

  async respond(point: Point, chooser: Mover, scrutiny: Scrutiny): Promise<Piece | Failure> {
    await this.tick();
    const best = await this.solved(point);
    this.watch.check();
    if (best === undefined) return { kind: "unanswered", point };
    let here = new Position(chooser, await this.chosen(await this.atPeaks(best, scrutiny), chooser, scrutiny));
    const differs = (other: Position): boolean => other.beats(here) || here.beats(other);
    for (const found of await this.others(here.piece, scrutiny)) {
      if (!differs(new Position(chooser, found))) continue;
      const other = new Position(
        chooser,
        await this.chosen(await this.atPeaks(found, Scrutiny.Light), chooser, Scrutiny.Light),
      );
      if (differs(other) && !(mayBeTied(other.piece, chooser) && mayBeTied(here.piece, chooser)))
        this.remember(other.piece, here.piece);
      if (other.beats(here)) here = other;
    }
    return here.piece;
  }

  private async chosen(piece: Piece, chooser: Mover, scrutiny: Scrutiny): Promise<Piece> {
    if (scrutiny === Scrutiny.None && !this.hasTies) return piece;
    const best = await preferred(piece, likingOf(chooser, 1), this.limits);
    this.hasTies ||= best !== piece;
    return best;
  }

  /** The equilibrium that the mover likes least, of those that can be found. */
  async worst(best: Piece, mover: Mover): Promise<Position> {
    const rivals = [await preferred(best, likingOf(mover, -1), this.limits)];
    for (const other of await this.others(best, Scrutiny.Full)) rivals.push(await this.atPeaks(other, Scrutiny.Light));
    return rivals
      .map((piece) => new Position(mover, piece))
      .reduce((least, each) => (least.beats(each) ? each : least));
  }

  private get limits(): Watch["limits"] & { maxIterations: number } {
    return { ...this.watch.limits, maxIterations: MOST_ITERATIONS };
  }

  private async solved(point: Point): Promise<Piece | undefined> {
    const { conditions, isStarted } = this;
    const known =
      isStarted && (conditions.size <= SMALL || looksInside(new Piece(conditions, point)))
        ? byPivoting(conditions, point)
        : undefined;
    const warm = known ?? (isStarted ? await solvedExactly(conditions, point, this.limits) : undefined);
    const cold = { ...(isStarted ? this.limits : this.watch.limits), coldStart: this.game.system.bounds.start };
    const piece = warm ?? (await solvedExactly(conditions, point, cold));
    this.isStarted ||= piece !== undefined;
    return piece;
  }

  private async atPeaks(piece: Piece, scrutiny: Scrutiny): Promise<Piece> {
    const isAsked = this.hasPeaks || scrutiny === Scrutiny.Full || (scrutiny === Scrutiny.Light && !this.wasConcave);
    const x = isAsked ? await this.improve?.(piece.x.slice()) : undefined;
    if (isAsked) this.wasConcave = x === "concave";
    if (x === undefined || x === "concave") return piece;
    this.hasPeaks = true;
    const better = copyOf(piece.point);
    better.z.set(x);
    return (await solvedExactly(this.conditions, better, this.limits)) ?? piece;
  }

  /** The equilibria on the known branches, and under scrutiny those that starts at the edges lead to. */
  private async others({ point }: Piece, scrutiny: Scrutiny): Promise<Piece[]> {
    const { conditions, game } = this;
    const { unknowns, size } = conditions;
    const found: (Piece | undefined)[] = [];
    for (const branch of this.branches)
      found.push(await this.solved(moved(point, unknowns, gathered(branch.z, unknowns))));
    for (let left = size <= SMALL ? COLD_STARTS[scrutiny] : 0; left > 0; left--) {
      const count = this.coldStarts++;
      const mixed = shares(count, size);
      const coldStart = point.z.slice(0, size).map((value, place) => {
        const side = count % 4 < 2 ? 2 * (count % 4) - 1 : Math.sign(mixed[place] - 0.5);
        return clamp(value + 10 * side * (1 + Math.abs(value)), game.places.lower[place], game.places.upper[place]);
      });
      found.push(await solvedExactly(conditions, point, { ...this.limits, coldStart }));
    }
    return found.filter((piece): piece is Piece => piece !== undefined && !isNear(piece.point, point, unknowns));
  }

  private remember(...pieces: Piece[]): void {
    const { conditions } = this;
    const fresh = pieces.map(({ point }) => point);
    const others = this.branches.filter((branch) =>
      fresh.every((point) => conditions.signature(point) !== conditions.signature(branch)),
    );
    this.branches = [...fresh, ...others].slice(0, MOST_BRANCHES);
    this.mostBranches = Math.max(this.mostBranches, this.branches.length);
  }
}

/** Whether a point that was predicted along its piece has passed no wall. The room of a tie is too small to tell. */
function looksInside(piece: Piece): boolean {
  return piece.walls().every(({ room }) => room >= -1e-7);
}
