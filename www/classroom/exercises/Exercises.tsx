import { catalogue } from "../../i18n/classroom.ts";
import { Stage } from "../parts/Stage.tsx";
import { SheetForm } from "./SheetForm.tsx";
import { Sitting } from "./Sitting.tsx";
import { begin, keptWork, work } from "./work.ts";

const t = catalogue("exercises");

function Choice() {
  const begun = keptWork.all();
  function start(event: SubmitEvent) {
    event.preventDefault();
    const seed = `${new FormData(event.target as HTMLFormElement).get("seed")}`.trim();
    if (seed) begin(seed);
  }
  return (
    <Stage
      title={t("title")}
      explanation={t("intro")}
      label={t("title")}
      aside={
        <>
          <p>{t("forTeachers")}</p>
          <SheetForm />
        </>
      }
    >
      <form class="row fields" onSubmit={start}>
        <label class="field">
          <span>{t("seed")}</span>
          <input
            class="input"
            name="seed"
            required
            maxLength={40}
            autocomplete="off"
            autocapitalize="off"
          />
        </label>
        <button type="submit" class="button primary">
          {t("start")}
        </button>
      </form>
      {begun.length > 0 && (
        <div class="row">
          {t("begun")}
          {begun.map(({ seed }) => (
            <button key={seed} type="button" class="button" onClick={() => begin(seed)}>
              <span class="clipped">{seed}</span>
            </button>
          ))}
        </div>
      )}
      <ol>
        {(["rounds", "marking", "handing"] as const).map((step) => (
          <li key={step}>{t(step)}</li>
        ))}
      </ol>
    </Stage>
  );
}

export function Exercises() {
  return work.value ? <Sitting key={work.value.seed} work={work.value} /> : <Choice />;
}
