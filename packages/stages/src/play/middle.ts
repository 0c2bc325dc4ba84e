import { type Failure, isFailure, Scrutiny, type Subgame } from "../climb/subgame.ts";
import type { Mover } from "../game/mover.ts";
import type { Conditions } from "../piece/conditions.ts";
import { follow } from "../piece/follow.ts";
import { Piece } from "../piece/piece.ts";
import { gathered, isNear, moved, type Point } from "../piece/point.ts";
import { onSamePiece } from "./exact.ts";
import { isBetter, shapeAt } from "./judge.ts";
import type { Leaders, Settled } from "./leaders.ts";
import type { Stationary } from "./stationary.ts";
import { likingThrough, preferred } from "./ties.ts";
import type { Watch } from "./watch.ts";

const MOST_ITERATIONS = 50;
const FEW_DECISIONS = 4;
const MOST_BRANCHES = 8;
/** Once scrutiny has overturned this many answers, the branches are no guide, and every answer is searched for. */
const MOST_REVISIONS = 6;

/**
 * A level between the first and the last. A search for each trial point of every earlier level would multiply, so it keeps
 * the branches that its searches have ended on, follows each by Newton's method, and searches where none holds.
 */
export class MiddleLevel implements Subgame {
  readonly conditions: Conditions;
  readonly cost: number;
  readonly loneMover: Mover | undefined;
  /** The one that won last is first. */
  private branches: Point[] = [];
  private overturned = 0;
  private hasTies = false;

  constructor(
    private readonly leaders: Leaders,
    private readonly stationary: Stationary,
    private readonly watch: Watch,
  ) {
    this.conditions = stationary.conditions;
    this.loneMover = leaders.isLone ? leaders.level.movers[0] : undefined;
    this.cost =
      (this.conditions.problem.pattern.columns.length + 4 * leaders.later.cost) *
      Math.max(1, leaders.decisions.length / 2);
  }

  get revisions(): number {
    return this.overturned + Number(this.hasTies) + this.leaders.later.revisions;
  }

  tick(): Promise<void> {
    return this.watch.tick();
  }

  async respond(point: Point, chooser: Mover, scrutiny: Scrutiny): Promise<Piece | Failure> {
    const answer = await this.settled(point, chooser, scrutiny);
    if (isFailure(answer) || (scrutiny === Scrutiny.None && !this.hasTies)) return answer;
    const { later, decisions } = this.leaders;
    const liking = likingThrough(later.conditions, decisions, chooser);
    const best = await preferred(answer, liking, { ...this.watch.limits, maxIterations: MOST_ITERATIONS });
    if (best === answer || isBetter(this.leaders, answer, best, chooser)) return answer;
    if (!this.hasTies) this.branches.unshift(best.point);
    this.hasTies = true;
    return best;
  }

  private async settled(point: Point, chooser: Mover, scrutiny: Scrutiny): Promise<Piece | Failure> {
    const { leaders } = this;
    await this.tick();
    const recalled = (await this.recall(point, chooser)) ?? (await this.beside(point));
    if (recalled && scrutiny === Scrutiny.None && this.overturned < MOST_REVISIONS) return recalled;

    const { revisions } = leaders.later;
    const settled = await leaders.settle(recalled?.point ?? point, Math.max(scrutiny, Scrutiny.Light));
    if (isFailure(settled)) return settled;
    const stands =
      recalled &&
      (isNear(recalled.point, settled.point, leaders.decisions) ||
        (leaders.isLone && !isBetter(this.leaders, new Piece(this.conditions, settled.point), recalled, chooser)));
    if (stands && revisions === leaders.later.revisions) return recalled;
    if (recalled && !stands && this.overturned < MOST_REVISIONS) this.overturned++;
    return this.complete(settled, recalled !== undefined && !stands);
  }

  /** With many decisions the pieces are too many to search for each, so the solver finds the next one. */
  private async beside(point: Point): Promise<Piece | undefined> {
    if (this.leaders.decisions.length <= FEW_DECISIONS || this.branches.length === 0) return undefined;
    const piece = await this.stationary.near(point, []);
    if (piece === undefined || shapeAt(this.leaders, piece) !== "peak" || !(await this.isKept(piece))) return undefined;
    this.remember(piece.point, false);
    return piece;
  }

  /** A rival is a second peak, which may share its piece with the first. */
  private remember(point: Point, isRival: boolean): void {
    const signature = this.conditions.signature(point);
    const others = this.branches.filter((branch) => isRival || this.conditions.signature(branch) !== signature);
    this.branches = [point, ...others].slice(
      0,
      this.leaders.decisions.length > FEW_DECISIONS ? MOST_BRANCHES / 2 : MOST_BRANCHES,
    );
  }

  private async recall(point: Point, chooser: Mover): Promise<Piece | undefined> {
    const { conditions, branches } = this;
    const { unknowns } = conditions;
    const signature = conditions.signature(point);
    const alike = branches.filter((branch) => conditions.signature(branch) === signature);
    let best: { piece: Piece; branch: Point; isFlat: boolean } | undefined;
    let hasLeft = false;
    // The point's own piece goes first, so that it is kept on a kink, where the next holds too.
    for (const branch of [...alike, ...branches.filter((each) => !alike.includes(each))]) {
      const isOwn = alike.length === 1 && branch === alike[0];
      const start = isOwn ? point : moved(point, unknowns, gathered(branch.z, unknowns));
      if (!isOwn) for (const place of unknowns) start.free[place] = branch.free[place];
      const piece = onSamePiece(conditions, start);
      hasLeft ||= isOwn && piece === undefined;
      if (piece === undefined || (best && !isBetter(this.leaders, piece, best.piece, chooser))) continue;
      const shape = this.leaders.isLone || hasLeft ? shapeAt(this.leaders, piece) : "peak";
      if (shape !== "saddle" && (await this.isKept(piece))) best = { piece, branch, isFlat: shape === "flat" };
      // Several movers rank no two equilibria, so the others are followed only once one has been found wanting.
      if (best && !this.leaders.isLone && this.overturned === 0) break;
    }
    // A plateau, as where a price is so high that nothing sells, meets the conditions whatever else would be better.
    if (best === undefined || (hasLeft && best.isFlat)) return undefined;
    this.branches = [best.piece.point, ...branches.filter((branch) => branch !== best.branch)];
    return best.piece;
  }

  /** Whether the later levels would stay on the piece. */
  private async isKept(piece: Piece): Promise<boolean> {
    const { later, level } = this.leaders;
    if (later.isPlain) return true;
    const answer = await later.respond(piece.point, level.movers[0], Scrutiny.None);
    return !isFailure(answer) && isNear(answer.point, piece.point, later.conditions.unknowns);
  }

  get isPlain(): boolean {
    return this.branches.length <= 1 && this.overturned === 0 && this.leaders.later.isPlain;
  }

  /** Adds the prices and weights that an earlier mover needs to differentiate through the level. */
  private complete({ point, held }: Settled, isRival: boolean): Piece | Failure {
    const { conditions, stationary } = this;
    const { decisions } = this.leaders;
    const exact = stationary.at(point, held);
    if (exact) {
      this.remember(exact.point, isRival);
      return exact;
    }
    const fixed = stationary.weighted(point, []);
    const { movers, number } = this.leaders.level;
    for (const place of [
      ...decisions,
      ...movers.flatMap(({ limits, sides }) => [...limits, ...sides].map(({ place }) => place)),
    ])
      fixed.free[place] = 0;
    return follow(conditions, fixed) ?? { kind: "uncleared", level: number, point };
  }
}
