import { render } from "preact";
import { currentPlan, result } from "../../run/state.ts";
import { view } from "../../workspace/index.ts";
import "./print.css";

const sheet = Object.assign(document.createElement("div"), { className: "report" });

/** Its code is not needed for the first plan, and the browser's own Print does not wait for it. */
let report: typeof import("./Report.tsx") | undefined;

export async function loadReport(): Promise<void> {
  report ??= await import("./Report.tsx");
}

async function lay(): Promise<void> {
  if (!currentPlan.value || !result.value || view.value.page !== "planner") return;
  const shown = result.value;
  document.body.append(sheet);
  if (!report) await loadReport();
  if (report && sheet.isConnected) render(<report.Report {...shown} />, sheet);
}

function clear(): void {
  render(null, sheet);
  sheet.remove();
}

/** From now on the planner prints as a report, also from the browser's own menu. */
export function printAsReport(): void {
  addEventListener("beforeprint", lay);
  addEventListener("afterprint", clear);
}
