import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { catalogue } from "../i18n/index.ts";
import { Inputs } from "../inputs/Inputs.tsx";
import { wanted } from "../inputs/wanted.ts";
import { Details } from "../results/Details.tsx";
import { Verdict } from "../results/Verdict.tsx";
import { solveOnEdit } from "../run/solve.ts";
import { isBehind, Paced } from "../style/pace.ts";
import { draft } from "../workspace/index.ts";
import { exampleNamed, noteOf } from "./examples.ts";
import { inputsShare, Splitter } from "./Splitter.tsx";

const t = catalogue("shell");

function Introduction() {
  const example = exampleNamed(draft.value.name);
  const note = example && noteOf(example);
  return (
    <p class="muted small">
      {note && t("basedOn", note)} {t("invitation")}
    </p>
  );
}

export function Planner() {
  // A narrow screen shows one pane at a time.
  const pane = useSignal<"plan" | "inputs">("plan");
  const plan = useRef<HTMLElement>(null);
  // Ahead of the paint, so that the solver works while the page is laid out.
  useLayoutEffect(solveOnEdit, []);
  // At once, since a hidden cell cannot take the focus.
  useEffect(
    () =>
      wanted.subscribe((place) => {
        if (place) pane.value = "inputs";
      }),
    [pane],
  );
  return (
    <div
      class="planner"
      data-pane={pane.value}
      style={{ "--inputs-width": inputsShare.value && `${inputsShare.value}%` }}
    >
      <button type="button" class="button skip" onClick={() => plan.current?.focus()}>
        {t("skipToPlan")}
      </button>
      <Verdict />
      <div class="pane-switch">
        {(["plan", "inputs"] as const).map((name) => (
          <button
            key={name}
            type="button"
            class="button"
            aria-pressed={pane.value === name}
            onClick={() => {
              pane.value = name;
            }}
          >
            {t(name)}
          </button>
        ))}
      </div>
      <section class="inputs-pane" aria-label={t("inputs")}>
        <Introduction />
        <Paced>
          <Inputs />
        </Paced>
      </section>
      <Splitter />
      <section
        ref={plan}
        class="plan-pane"
        aria-label={t("plan")}
        aria-busy={isBehind}
        tabIndex={-1}
      >
        <Details />
      </section>
    </div>
  );
}
