import { catalogue } from "../i18n/index.ts";
import { Peaks } from "../peaks/Peaks.tsx";
import type { Result } from "../run/state.ts";
import { Comparison } from "./Comparison.tsx";
import { Estimates } from "./Estimates.tsx";
import { usesTime } from "./figures.ts";
import { KeepButton } from "./InForce.tsx";

const t = catalogue("results");

/** Compares the plan on show with the plan in force, and estimates what small changes would do. */
export function WhatIf(shown: Result) {
  const { scenario, basis } = shown;
  // With a calendar, the button stands under the answer.
  const hasButton = !scenario.bookings && !usesTime(shown);
  return (
    <>
      {usesTime(shown) && scenario.ships.some(({ weight }) => weight) && <Peaks {...shown} />}
      <section class="card stack">
        <h3>{t("comparison")}</h3>
        {basis ? (
          <Comparison before={basis} after={shown} />
        ) : (
          <p class="muted">{t(scenario.bookings ? "editKey" : "keepKey")}</p>
        )}
        {hasButton && (
          <div class="row">
            <KeepButton label={catalogue("inForce")("keep")} isPrimary />
          </div>
        )}
      </section>
      <Estimates {...shown} />
    </>
  );
}
