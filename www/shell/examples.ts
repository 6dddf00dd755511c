import threeDocks from "../../examples/three-docks.json";
import type { Scenario } from "../generated/types/index.ts";
import { catalogue } from "../i18n/examples.ts";
import { LOCALES } from "../i18n/index.ts";

const t = catalogue("examples");

const LOADERS = {
  threeDocks: async () => ({ default: threeDocks }),
  oneDock: () => import("../../examples/one-dock.json"),
  nineDocks: () => import("../../examples/nine-docks.json"),
  lanesAndTandem: () => import("../../examples/lanes-and-tandem.json"),
  threeYears: () => import("../../examples/three-years.json"),
  berthPlan: () => import("../../examples/berth-plan.json"),
  overbooked: () => import("../../examples/overbooked.json"),
  allDifferent: () => import("../../examples/all-different.json"),
};

export type Example = keyof typeof LOADERS;

export const EXAMPLES = Object.keys(LOADERS) as [Example, ...Example[]];

export const nameOf = (example: Example) => t(example);
export const noteOf = (example: Example) => t(`${example}Note`);

/** The example that a scenario of this name began as, in any language. */
export function exampleNamed(name: string | undefined): Example | undefined {
  return EXAMPLES.find((example) =>
    LOCALES.some((language) => name === catalogue("examples", language)(example)),
  );
}

/** The example's scenario, named in the page's language. */
export async function scenarioOf(example: Example): Promise<Scenario> {
  return { ...(await LOADERS[example]()).default, name: nameOf(example) };
}
