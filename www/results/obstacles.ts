import { describeDay } from "../drawing/words.ts";
import type { Scenario, Unbuilt } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";

/** Why a ship stays unbuilt, with the scenario's dates where it has them. */
export function describeObstacle(scenario: Scenario, unbuilt: Unbuilt): string {
  return catalogue("causes")("obstacle", unbuilt, (day) => describeDay(scenario, day));
}
