import { useEffect } from "preact/hooks";
import type { Plan } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/index.ts";
import { result } from "../../run/state.ts";
import { Icon, Menu } from "../../style/index.ts";
import { draft, view } from "../../workspace/index.ts";
import { download, fileStem } from "../download.ts";
import { attempt } from "../failure.ts";
import { loadReport, printAsReport } from "../print/printing.tsx";
import { type Format, PLAN_FILES, SCENARIO_FILES } from "./files.ts";

const t = catalogue("export");

/** The report's code is fetched this long after a plan, so that it does not hold up drawing it. */
const REPORT_DELAY_MS = 300;

type FileName = keyof typeof SCENARIO_FILES | keyof typeof PLAN_FILES;

/** A menu item for each of `formats`. They are disabled while there is no `input`. */
function Items<Input extends unknown[]>(props: {
  formats: Partial<Record<FileName, Format<Input>>>;
  input: Input | undefined;
}) {
  const { formats, input } = props;
  const stem = fileStem(draft.value.name);
  return Object.entries(formats).map(([name, { ending, write }]) => (
    <button
      key={name}
      type="button"
      class="menu-item"
      disabled={!input}
      onClick={() => input && attempt(async () => download(stem + ending, await write(...input)))}
    >
      {t(name as FileName)}
    </button>
  ));
}

export function ExportMenu({ plan }: { plan: Plan | undefined }) {
  const solved = plan && result.value;
  const printable = plan !== undefined && view.value.page === "planner";
  useEffect(printAsReport, []);
  useEffect(() => {
    // If that fails, Print in this menu tries again, and reports it.
    if (printable) setTimeout(() => loadReport().catch(() => {}), REPORT_DELAY_MS);
  }, [printable]);
  const label = (
    <>
      <Icon name="export" />
      <span class="toolbar-label">{t("export")}</span>
    </>
  );
  return (
    <Menu label={label}>
      <p class="menu-heading">{t("scenario")}</p>
      <Items formats={SCENARIO_FILES} input={[draft.value]} />
      <hr />
      <p class="menu-heading">{t(plan ? "plan" : "noPlan")}</p>
      <button
        type="button"
        class="menu-item"
        disabled={!printable}
        onClick={() => attempt(() => loadReport().then(() => print()))}
      >
        {t("print")}
      </button>
      <Items formats={PLAN_FILES} input={solved && [solved.scenario, solved.plan]} />
    </Menu>
  );
}
