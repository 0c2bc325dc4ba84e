/** In milliseconds. */
const LONGEST_TURN = 50;

/** Many short solves never yield by themselves, and an abort or a redraw needs the event loop. */
export class Turns {
  private began = performance.now();

  async share(): Promise<void> {
    if (performance.now() - this.began < LONGEST_TURN) return;
    await new Promise((resume) => setTimeout(resume));
    this.began = performance.now();
  }
}
