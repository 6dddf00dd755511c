import { useState } from "preact/hooks";
import { catalogue } from "../i18n/index.ts";
import { Dialog } from "../style/index.ts";
import { draft } from "../workspace/index.ts";

const t = catalogue("inputs");

interface Props {
  /** The attributes that every cell has. */
  marks: { "aria-label": string };
  rowName: string;
  value: unknown;
  onValue: (docks: string[] | undefined) => void;
}

/** The cell that says which docks may build a ship, and opens a list to tick them. */
export function AllowedDocks({ marks, rowName, value, onValue }: Props) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  const docks = draft.value.docks.map(({ name }) => name);
  const allowed: string[] = Array.isArray(value) ? value : docks;
  const summary = Array.isArray(value) ? allowed.join(", ") || t("none") : t("all");

  function toggle(name: string) {
    const next = allowed.includes(name) ? allowed.filter((n) => n !== name) : [...allowed, name];
    const isAll = next.length === docks.length && docks.every((dock) => next.includes(dock));
    onValue(isAll ? undefined : next);
  }

  const actions = (
    <>
      <button type="button" class="button" onClick={() => onValue([])}>
        {t("none")}
      </button>
      <button type="button" class="button" onClick={() => onValue(undefined)}>
        {t("all")}
      </button>
      <button type="button" class="button primary" onClick={close}>
        {t("done")}
      </button>
    </>
  );
  return (
    <>
      <button
        {...marks}
        type="button"
        class="cell"
        aria-label={`${marks["aria-label"]}: ${summary}`}
        onClick={() => setOpen(true)}
      >
        {summary}
      </button>
      {isOpen && (
        <Dialog title={t("allowedFor", rowName)} onClose={close} actions={actions}>
          <div class="choices">
            {/* A name that no dock has is listed too, so that it can be unticked. */}
            {[...new Set([...docks, ...allowed])].map((name) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={allowed.includes(name)}
                  onChange={() => toggle(name)}
                />
                {name}
              </label>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
