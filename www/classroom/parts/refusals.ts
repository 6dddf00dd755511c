import type { Refusal, Scenario } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatNumber } from "../../i18n/index.ts";

const t = catalogue("refusals");

export function describeRefusal(scenario: Scenario, refusal: Refusal): string {
  switch (refusal.kind) {
    case "overrun":
      return t("overrun", scenario.docks[refusal.dock]?.name ?? "");
    case "too_large":
      return t("too_large", formatNumber(refusal.most_unknowns));
    default:
      return t(refusal.kind);
  }
}
