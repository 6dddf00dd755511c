// The ship types that can be quoted.

import type { Scenario, Ship } from "../generated/types/index.ts";
import { t } from "./words.ts";

export interface Choice {
  /** The row that the new ship is like. */
  ship: Ship;
  label: string;
}

const buildOf = ({ type, length, beam, weight, uses, docks, tandem, dock_days }: Ship) =>
  JSON.stringify([type, length, beam, weight, uses, docks, tandem, dock_days]);

/** One for each type, and for each row without one. Sisters that are built differently are told apart. */
export function choicesOf({ ships }: Scenario): Choice[] {
  const firmFirst = ships.toSorted(
    (a, b) => Number(a.margin !== undefined) - Number(b.margin !== undefined),
  );
  const builds = new Map<string, Ship>();
  for (const ship of firmFirst) {
    const key = ship.type ? buildOf(ship) : `row ${ship.name}`;
    if (!builds.has(key)) builds.set(key, ship);
  }
  const models = [...builds.values()];
  return models.map((ship) => {
    const { type, name } = ship;
    const isAlone = models.every((other) => other === ship || other.type !== type);
    return { ship, label: type ? (isAlone ? type : t("variant", type, name)) : name };
  });
}
