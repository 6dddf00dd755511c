import "./inputs.css";
import { useEffect, useRef } from "preact/hooks";
import { catalogue } from "../i18n/index.ts";
import { draft } from "../workspace/index.ts";
import { PERCENT } from "./codecs.ts";
import { EntryTable } from "./EntryTable.tsx";
import { Setting, type SettingProps, settingValue } from "./Setting.tsx";

const t = catalogue("inputs");

export const DEFAULT_TIME_LIMIT = 10;

export const EXTRA_COST: SettingProps = { table: "options", field: "extraCost", fallback: "0" };

const SETTINGS: Record<"yard" | "options", SettingProps[]> = {
  yard: [
    { field: "clearance", fallback: "0" },
    { field: "horizon_days", fallback: "∞" },
    { field: "start_date", isDate: true },
  ],
  options: [
    { table: "options", field: "timeLimit", fallback: String(DEFAULT_TIME_LIMIT) },
    { table: "options", field: "gap", fallback: "0", codec: PERCENT },
    { table: "options", field: "tolerance", fallback: "0", codec: PERCENT },
    { table: "options", field: "method", choices: ["branch-and-price", "paper"] },
    { table: "options", field: "levelling", choices: ["auto", "full", "off"] },
    EXTRA_COST,
  ],
};

/** Unfolds by itself once used, but never folds while someone may be typing in it. */
function SettingsFold({ name }: { name: keyof typeof SETTINGS }) {
  const fold = useRef<HTMLDetailsElement>(null);
  const isUsed = SETTINGS[name].some((setting) => settingValue(setting) !== undefined);
  useEffect(() => {
    const details = fold.current;
    if (details && !details.contains(document.activeElement)) details.open = isUsed;
  }, [isUsed]);
  return (
    <details ref={fold} class="settings">
      <summary>{t(name)}</summary>
      <div>
        {SETTINGS[name].map((setting) => (
          <Setting key={setting.field} {...setting} />
        ))}
      </div>
      <p class="muted small">{t(`${name}Help`)}</p>
    </details>
  );
}

export function Inputs() {
  const { ships } = draft.value;
  const ordered = ships.reduce((sum, { demand }) => sum + (Number(demand ?? 1) || 0), 0);
  return (
    <>
      <EntryTable table="docks" />
      <EntryTable table="ships" note={t("orderSize", ordered, ships.length)} />
      <div>
        <SettingsFold name="yard" />
        <SettingsFold name="options" />
      </div>
    </>
  );
}
