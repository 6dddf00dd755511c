import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { catalogue } from "../i18n/index.ts";
import { Icon } from "./Icon.tsx";

const t = catalogue("dialog");

interface Props {
  title: string;
  /** Called on Escape and by the close button; the owner then stops rendering the dialog. */
  onClose: () => void;
  wide?: boolean;
  /** Buttons for the foot. */
  actions?: ComponentChildren;
  children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, wide, actions, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removal, gives the focus back to the control that opened it.
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class={wide ? "dialog wide" : "dialog"}
      aria-labelledby={titleId}
      onClose={(event) => event.currentTarget.isConnected && onClose()}
    >
      <div class="stack">
        <div class="row spread">
          <h2 id={titleId}>{title}</h2>
          <button type="button" class="button quiet icon" aria-label={t("close")} onClick={onClose}>
            <Icon name="close" />
          </button>
        </div>
        {children}
        {actions && <footer class="row">{actions}</footer>}
      </div>
    </dialog>
  );
}
