import { finish, type Job, jobOf, type Pass, work } from "./job.ts";
import { type InputOf, PASSES, type PassName } from "./passes.ts";
import { defaultJobs, type Helper, startHelper } from "./platform.ts";
import { CAN_SHARE, isShared, LEAST_SHARED_LENGTH } from "./shared-arrays.ts";

/** The most threads that may work on one problem; assembly/each.ts holds the same number. */
const SEATS = 8;
/** A thread takes about this long to start and warm up, so none is started until as much work could have been shared. */
const HIRING_MILLISECONDS = 150;

/** What each chunk of a pass has returned, in their order. */
export type Results = readonly number[];

/** The threads that help one solver. Between `begin` and `end` it hires them once the work has proved long. */
export class Crew {
  #jobs: number | "auto" = 1;
  #helpers: Helper[] = [];
  #sent = new Map<object, number>();
  #untilHiring = Infinity;

  get hasHelpers(): boolean {
    return this.#helpers.length > 0;
  }

  /** `jobs` counts the calling thread too. */
  begin(jobs: number | "auto"): void {
    this.#jobs = jobs;
    this.#untilHiring = CAN_SHARE && jobs !== 1 ? HIRING_MILLISECONDS : Infinity;
  }

  end(): void {
    for (const helper of this.#helpers) helper.terminate();
    this.#helpers = [];
    this.#sent.clear();
    this.#untilHiring = Infinity;
  }

  /** Runs a pass over `length` items. The input must be flat, and is worked on alone unless all its arrays are shared. */
  run<Name extends PassName>(name: Name, input: InputOf<Name>, length: number, chunk = LEAST_SHARED_LENGTH): Results {
    if (length > chunk) return this.start(name, input, length, chunk)();
    return [(PASSES[name] as Pass<InputOf<Name>>)(input, 0, length, 0) ?? 0];
  }

  /** Has the helpers begin a pass while this thread does something else. The function returned sees it to its end. */
  start<Name extends PassName>(
    name: Name,
    input: InputOf<Name>,
    length: number,
    chunk = LEAST_SHARED_LENGTH,
  ): () => Results {
    const pass = PASSES[name] as Pass<InputOf<Name>>;
    if (!(this.hasHelpers && areArraysShared(input))) return () => this.#runAlone(pass, input, length, chunk);
    const job = jobOf(length, chunk);
    this.#post(name, input, job);
    return () => {
      work(job, pass, input, 0);
      return finish(job);
    };
  }

  /**
   * Has a helper, if there may be one, begin a long pass of one item. The function returned sees it to its end, and is
   * false if there was no helper, or the crew has been dismissed meanwhile.
   */
  runAside<Name extends PassName>(name: Name, input: InputOf<Name>): () => boolean {
    if (!areArraysShared(input)) return () => false;
    if (this.#untilHiring < Infinity) this.#hire();
    if (!this.hasHelpers) return () => false;
    const helpers = this.#helpers;
    const complete = this.start(name, input, 1);
    return () => this.#helpers === helpers && complete().length > 0;
  }

  #runAlone<Input extends object>(pass: Pass<Input>, input: Input, length: number, chunk: number): Results {
    const began = performance.now();
    const results: number[] = [];
    for (let from = 0; from < length; from += chunk) {
      results.push(pass(input, from, Math.min(length, from + chunk), 0) ?? 0);
    }
    if (length > chunk) this.#untilHiring -= performance.now() - began;
    if (this.#untilHiring <= 0) this.#hire();
    return results;
  }

  #hire(): void {
    const wanted = Math.min(SEATS, this.#jobs === "auto" ? defaultJobs() : this.#jobs) - 1;
    this.#untilHiring = Infinity;
    this.#helpers = Array.from({ length: wanted }, startHelper).filter((helper) => helper !== undefined);
  }

  #post(name: PassName, input: object, job: Job): void {
    const values: Record<string, unknown> = {};
    const places: Record<string, number> = {};
    const added: object[] = [];
    for (const [field, value] of Object.entries(input)) {
      if (typeof value !== "object" || Array.isArray(value)) values[field] = value;
      else {
        if (!this.#sent.has(value)) added.push(value);
        places[field] = this.#sent.get(value) ?? this.#sent.size;
        this.#sent.set(value, places[field]);
      }
    }
    for (const [index, helper] of this.#helpers.entries()) {
      helper.postMessage({ name, job, seat: index + 1, values, places, added });
    }
  }
}

function areArraysShared(input: object): boolean {
  return Object.values(input).every((field) => !ArrayBuffer.isView(field) || isShared(field));
}

export function sumOf(results: Results): number {
  return results.reduce((sum, result) => sum + result, 0);
}

export function largestOf(results: Results): number {
  return results.reduce((largest, result) => Math.max(largest, result), -Infinity);
}
