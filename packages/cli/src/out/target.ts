import { accessSync, constants, lstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { argumentError, type ModelError } from "@clsc/analysis";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "your share of the disk is full",
  EFBIG: "it would be larger than a file may be",
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "its links form a loop",
};

export function cannotWrite(path: string, cause: string, fix?: string): ModelError {
  return argumentError(`${path} cannot be written: ${cause}.`, fix);
}

/** The system's refusal in plain words. Anything else is passed on as it is. */
export function writeFault(path: string, thrown: unknown): unknown {
  const { code, syscall, message } = thrown as NodeJS.ErrnoException;
  return syscall === undefined ? thrown : cannotWrite(path, CAUSES[code ?? ""] ?? message);
}

/** Where a path leads, through links, whether or not a file is there yet. */
function destinationOf(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return destinationOf(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  if (first === undefined || second === undefined) return false;
  // Some network disks number every file 0.
  return first.ino === 0n
    ? realpathSync.native(a) === realpathSync.native(b)
    : first.dev === second.dev && first.ino === second.ino;
}

export interface Target {
  /** The file itself, so that a link to it stays a link. */
  readonly destination: string;
  readonly existing?: Stats;
}

/** Refuses a path that cannot be written, or that is one of the inputs under any name. It changes nothing. */
export function checkTarget(path: string, inputs: readonly string[]): Target {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    const input = inputs.find((each) => isSameFile(each, path));
    if (input !== undefined) {
      const cause = input === path ? "it is an input" : `it is the same file as ${input}, which is an input`;
      throw cannotWrite(path, cause, "Choose another name for the result.");
    }
    if (existing?.isDirectory()) throw cannotWrite(path, "it is a folder");
    if (existing !== undefined && !existing.isFile()) throw cannotWrite(path, "it is not an ordinary file");
    const destination = destinationOf(path);
    if (!statSync(dirname(destination)).isDirectory()) throw cannotWrite(path, CAUSES.ENOTDIR);
    accessSync(dirname(destination), constants.W_OK | constants.X_OK);
    if (existing !== undefined) accessSync(destination, constants.W_OK);
    return { destination, existing };
  } catch (thrown) {
    throw writeFault(path, thrown);
  }
}
