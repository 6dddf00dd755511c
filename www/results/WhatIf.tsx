import { batch } from "@preact/signals";
import { catalogue } from "../i18n/index.ts";
import { pinned, type Result } from "../run/state.ts";
import { Icon } from "../style/index.ts";
import { edit, options, replace, setOptions } from "../workspace/index.ts";
import { open } from "../workspace/state.ts";
import { Comparison } from "./Comparison.tsx";
import { Estimates } from "./Estimates.tsx";

const t = catalogue("results");

function restore(to: Result) {
  // A pin from another scenario must not overwrite this one.
  if (to.id !== open.value.id) return replace(to.scenario, to.options);
  batch(() => {
    edit(to.scenario);
    if (options.value !== to.options) setOptions(to.options);
  });
}

/** Pins a plan to compare with, and estimates what small changes would do. */
export function WhatIf(shown: Result) {
  const before = pinned.value;
  return (
    <>
      <section class="card stack">
        <h3>{t("comparison")}</h3>
        {before ? <Comparison before={before} after={shown} /> : <p class="muted">{t("pinKey")}</p>}
        <div class="row">
          <button
            type="button"
            class={before ? "button" : "button primary"}
            onClick={() => {
              pinned.value = shown;
            }}
          >
            <Icon name="pin" />
            {t("pin")}
          </button>
          {before && (
            <>
              <button type="button" class="button" onClick={() => restore(before)}>
                {t("restore")}
              </button>
              <button
                type="button"
                class="button"
                onClick={() => {
                  pinned.value = undefined;
                }}
              >
                {t("unpin")}
              </button>
            </>
          )}
        </div>
      </section>
      <Estimates {...shown} />
    </>
  );
}
