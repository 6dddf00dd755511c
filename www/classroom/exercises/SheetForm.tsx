import { render } from "preact";
import { useState } from "preact/hooks";
import { catalogue } from "../../i18n/classroom.ts";
import { locale } from "../../i18n/index.ts";
import { translated } from "../lessons/index.ts";
import { answering } from "../run/workers.ts";
import { type Named, Sheet } from "./Sheet.tsx";
import "../../transfer/print/print.css";

const t = catalogue("sheet");

const statusText = catalogue("status");

const MOST_EXERCISES = 200;

/** Those of the seeds `name-1`, `name-2` and so on, without any whose yard has come before. */
async function differentExercises(name: string, count: number): Promise<Named[]> {
  const found = new Map<string, Named>();
  for (let number = 1; found.size < count; number++) {
    const seed = `${name}-${number}`;
    const key = await answering.call((api) => api.exerciseKey(seed));
    const [yard, scenario] = [JSON.stringify(key.scenario), translated(key.scenario, locale.value)];
    if (!found.has(yard)) found.set(yard, { ...key, seed, scenario });
  }
  return [...found.values()];
}

const paper = Object.assign(document.createElement("div"), { className: "report sheet" });

function printSheet(exercises: Named[]): void {
  render(<Sheet exercises={exercises} />, paper);
  document.body.append(paper);
  addEventListener("afterprint", () => paper.remove(), { once: true });
  print();
}

export function SheetForm() {
  const [state, setState] = useState<"working" | "died">();
  async function submit(event: SubmitEvent) {
    event.preventDefault();
    if (state === "working") return;
    const fields = new FormData(event.target as HTMLFormElement);
    setState("working");
    try {
      printSheet(
        await differentExercises(`${fields.get("name")}`.trim(), Number(fields.get("count"))),
      );
      setState(undefined);
    } catch {
      setState("died");
    }
  }
  return (
    <form class="stack" onSubmit={submit}>
      <h3>{t("title")}</h3>
      <div class="row answers">
        <label class="field">
          <span>{t("set")}</span>
          <input class="input" name="name" required maxLength={30} defaultValue="A" />
        </label>
        <label class="field">
          <span>{t("count")}</span>
          <input
            class="input"
            name="count"
            type="number"
            required
            min={1}
            max={MOST_EXERCISES}
            defaultValue="30"
          />
        </label>
        <button type="submit" class="button">
          {t("print")}
        </button>
      </div>
      <p class="muted small" role="status">
        {state ? statusText(state) : t("about")}
      </p>
    </form>
  );
}
