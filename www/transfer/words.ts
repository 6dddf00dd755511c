import { catalogue } from "../i18n/index.ts";
import type { Draft } from "../workspace/index.ts";

export const t = catalogue("toolbar");

export function titleOf(scenario: Draft): string {
  return scenario.name?.trim() || t("untitled");
}

export function sizeOf({ docks, ships }: Draft): string {
  return t("size", docks.length, ships.length);
}
