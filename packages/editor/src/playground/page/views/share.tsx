import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { work } from "../state/desk.ts";
import { fragmentOf } from "../state/link.ts";
import { notify } from "../state/notices.ts";

const IS_LOCAL = ["", "127.0.0.1", "localhost"].includes(location.hostname);

export function Share(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const link = useSignal("");
  const isCopied = useSignal(false);
  const share = async (): Promise<void> => {
    const fragment = await fragmentOf(work.value);
    if (fragment === undefined)
      return notify({ text: "The model and its data are too large for a link. Send the files.", isFault: true });
    link.value = location.href.split("#")[0] + fragment;
    isCopied.value = false;
    dialog.current?.showModal();
    // A browser may withhold the clipboard. The link is on show in any case.
    isCopied.value = await navigator.clipboard?.writeText(link.value).then(
      () => true,
      () => false,
    );
  };
  return (
    <>
      <button type="button" class="primary" onClick={share}>
        Share
      </button>
      <dialog ref={dialog} aria-label="Share">
        <form method="dialog">
          <h2>{isCopied.value ? "The link is copied" : "Copy this link"}</h2>
          <input readOnly aria-label="Link" value={link.value} onFocus={(event) => event.currentTarget.select()} />
          <p>It holds the model, its data files and the values that you set. Nothing is uploaded.</p>
          {IS_LOCAL && (
            <p>
              The address is on this computer. Others can run <code>clsc playground</code> and add the link's end, from{" "}
              <code>#</code> on, to their own address.
            </p>
          )}
          <button type="submit">Close</button>
        </form>
      </dialog>
    </>
  );
}
