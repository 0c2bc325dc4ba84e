/**
 * Says so above each table or picture that is wider than its box, since phones hide their scroll bars. Its own text is
 * part of a report's script, so it may use nothing from outside it.
 */
export function cueScrolling(page: Document): void {
  const cue = (): void => {
    for (const box of page.querySelectorAll(".clsc-report :is(.scroll, .canvas, .wide)")) {
      const shown = box.previousElementSibling?.matches(".sideways") ? box.previousElementSibling : undefined;
      if (box.scrollWidth <= box.clientWidth + 1) shown?.remove();
      else if (shown === undefined)
        box.insertAdjacentHTML("beforebegin", '<p class="note hint sideways">Scroll sideways for the rest →</p>');
    }
  };
  const soon = (): number => requestAnimationFrame(cue);
  new MutationObserver(soon).observe(page.body, { childList: true, subtree: true });
  for (const event of ["resize", "pointerup", "change", "toggle", "load"])
    page.defaultView?.addEventListener(event, soon, true);
  cue();
}
