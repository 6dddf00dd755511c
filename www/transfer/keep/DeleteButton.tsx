import { useState } from "preact/hooks";
import { catalogue } from "../../i18n/transfer.ts";

const t = catalogue("keep");

/** Deletes at the second press, since undo cannot bring back what is not open. */
export function DeleteButton({ title, onDelete }: { title: string; onDelete: () => void }) {
  const [asked, setAsked] = useState(false);
  const label = t(asked ? "confirm" : "delete");
  return (
    <button
      type="button"
      class={asked ? "button confirming" : "button quiet"}
      aria-label={`${label} ${title}`}
      // The second click of a double click is no answer to the question.
      onClick={({ detail }) => (asked && detail < 2 ? onDelete() : setAsked(true))}
      onBlur={() => setAsked(false)}
    >
      {label}
    </button>
  );
}
