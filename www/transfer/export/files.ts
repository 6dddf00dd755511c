// The files that the page writes.

import type { Plan, Scenario } from "../../generated/types/index.ts";
import type { Draft } from "../../workspace/index.ts";
import { jsonFile } from "../download.ts";
import { tables } from "../tables.ts";

/** `ending` follows the scenario's name in the file's name. */
export interface Format<Input extends unknown[]> {
  ending: string;
  write(...input: Input): string | Promise<string | Uint8Array>;
}

export const SCENARIO_FILES = {
  scenarioWorkbook: {
    ending: ".xlsx",
    write: (draft) => tables.call((api) => api.scenarioWorkbook(draft)),
  },
  scenarioJson: { ending: ".json", write: jsonFile },
} satisfies Record<string, Format<[Draft]>>;

export const PLAN_FILES = {
  planWorkbook: {
    ending: " plan.xlsx",
    write: (...solved) => tables.call((api) => api.planWorkbook(...solved)),
  },
  planCsv: {
    ending: " plan.csv",
    write: (...solved) => tables.call((api) => api.planCsv(...solved)),
  },
  planJson: { ending: " plan.json", write: (_, plan) => jsonFile(plan) },
  patterns: {
    ending: " docks.svg",
    write: async (...solved) => (await import("./drawings.tsx")).patternsSvg(...solved),
  },
  schedule: {
    ending: " schedule.svg",
    write: async (...solved) => (await import("./drawings.tsx")).scheduleSvg(...solved),
  },
  master: {
    ending: " master.lp",
    write: (...solved) => tables.call((api) => api.masterLp(...solved)),
  },
} satisfies Record<string, Format<[Scenario, Plan]>>;
