import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { describe, it } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome"];

// Without these, Chromium calls its maker's servers at every start.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = (process.env.CLSC_CHROMIUM ? [process.env.CLSC_CHROMIUM] : onPath).find(isProgram);

/** `describe`, for tests that need Chromium. Without it they are skipped aloud, or fail if CLSC_REQUIRE_ALL=1. */
export function describeInBrowser(name: string, suite: () => void): void {
  const cause = "Chromium is not on the PATH, and CLSC_CHROMIUM does not name it";
  if (executablePath !== undefined) describe(name, suite);
  else if (process.env.CLSC_REQUIRE_ALL === "1") {
    it(name, () => {
      throw new Error(`${cause}.`);
    });
  } else {
    process.stderr.write(`Skipped "${name}": ${cause}.\n`);
    describe.skip(name, suite);
  }
}

export async function launchBrowser(): Promise<Browser> {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath, args: FLAGS });
}

export interface WatchedPage {
  readonly page: Page;
  /** Uncaught exceptions, and errors on the console. */
  readonly errors: string[];
  /** The address of everything that the page has asked for. */
  readonly requests: string[];
}

export async function openPage(browser: Browser, url: string, width = 1280, height = 900): Promise<WatchedPage> {
  const page = await browser.newPage({ viewport: { width, height } });
  const errors: string[] = [];
  const requests: string[] = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, errors, requests };
}
