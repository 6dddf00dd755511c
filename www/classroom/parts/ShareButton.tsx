import { useState } from "preact/hooks";
import { catalogue } from "../../i18n/classroom.ts";
import { Icon } from "../../style/index.ts";
import ShareDialog from "../../transfer/share/ShareDialog.tsx";
import { isUnsaved } from "../kept.ts";

const statusText = catalogue("status");

/** Offers the link to the view, once `prepare` has set that. */
export function ShareButton({ label, prepare }: { label: string; prepare?: () => void }) {
  const [isOpen, setOpen] = useState(false);
  function share() {
    prepare?.();
    setOpen(true);
  }
  return (
    <>
      <button type="button" class="button primary" onClick={share}>
        <Icon name="link" />
        {label}
      </button>
      {isOpen && <ShareDialog onClose={() => setOpen(false)} />}
    </>
  );
}

/** Where the browser keeps nothing, the link is the only copy. */
export function UnsavedNotice() {
  return isUnsaved.value ? (
    <p class="notice warning" role="alert">
      {statusText("unsaved")}
    </p>
  ) : null;
}
