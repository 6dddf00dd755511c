import "./quote.css";
import { createPortal } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { describeDay } from "../drawing/words.ts";
import type { Fault, QuotedOffer, Scenario } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import { CodedInput } from "../inputs/CodedInput.tsx";
import { dayCodec, dayHint, TEXT } from "../inputs/codecs.ts";
import { describeCause, describePlace } from "../inputs/faults.ts";
import { isAsBooked } from "../run/change.ts";
import { isRunning, isStale, result } from "../run/state.ts";
import { announce, Dialog } from "../style/index.ts";
import { type Booked, book } from "./book.ts";
import { choicesOf } from "./choices.ts";
import { Offers, offersOf } from "./Offers.tsx";
import { type Quoted, useQuote } from "./useQuote.ts";
import { describeModel, t } from "./words.ts";

/** A date that is half typed reads as a day number, or as nothing. */
const TYPING_PAUSE_MS = 400;

function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

function describeFault(fault: Fault): string {
  const { table, field } = fault.place;
  if (!table && field === "from") return `${t("from")}: ${describeCause(fault)}`;
  return `${field === "name" ? t("name") : describePlace(fault)}: ${describeCause(fault)}`;
}

function spoken({ quote, scenario }: Quoted): string {
  const days = offersOf(quote).map(([, { day }]) => day);
  return days.length > 0 ? t("found", days.length, describeDay(scenario, Math.min(...days))) : "";
}

interface Props {
  onClose(): void;
  onBooked(booked: Booked): void;
}

function Desk({ scenario, onClose, onBooked }: Props & { scenario: Scenario }) {
  const choices = choicesOf(scenario);
  const [chosen, choose] = useState<string>();
  const [typedDay, setDay] = useState<unknown>();
  const [typedName, setName] = useState<unknown>();
  const [refusal, setRefusal] = useState<string>();
  const isBooking = useRef(false);
  const id = useId();
  const model = (choices.find(({ ship }) => ship.name === chosen) ?? choices[0])?.ship;
  const day = useSettled(typedDay);
  const isDay = day === undefined || typeof day === "number";
  const { answer, askAgain, ...state } = useQuote(model?.name ?? "", isDay ? day : undefined);
  const isCurrent = state.isCurrent && isDay && day === typedDay;
  const quoted = isDay && answer && "quote" in answer ? answer : undefined;
  const [first] = quoted ? offersOf(quoted.quote) : [];
  const name = String(typedName ?? first?.[1].ship.name ?? "");
  const hint = dayHint(scenario.start_date);

  async function onBook(offer: QuotedOffer) {
    if (!quoted || isBooking.current) return;
    isBooking.current = true;
    const outcome = await book(quoted, offer, name.trim()).catch(() => undefined);
    isBooking.current = false;
    if (!outcome || Array.isArray(outcome)) {
      setRefusal(outcome?.map(describeFault).join(" ") ?? catalogue("schedule")("notChanged"));
      return;
    }
    onBooked(outcome);
    onClose();
    announce(outcome.describe());
  }

  const fault = isDay
    ? answer && "faults" in answer && answer.faults.slice(0, 1).map(describeFault).join()
    : t(hint ? "notADate" : "notADay");
  return (
    <div class="quote stack">
      <div class="question">
        <div class="field">
          <label for={`${id}-type`}>{t("type")}</label>
          <select
            id={`${id}-type`}
            class="input"
            value={model?.name}
            onChange={({ currentTarget }) => choose(currentTarget.value)}
          >
            {choices.map(({ ship, label }) => (
              <option key={ship.name} value={ship.name}>
                {label}
              </option>
            ))}
          </select>
        </div>
        <div class="field">
          <label for={`${id}-from`}>{t("from")}</label>
          <CodedInput
            id={`${id}-from`}
            class="input"
            codec={dayCodec(scenario.start_date)}
            placeholder={hint ?? t("today")}
            aria-invalid={!isDay}
            value={typedDay}
            onValue={setDay}
          />
        </div>
        <div class="field">
          <label for={`${id}-name`}>{t("name")}</label>
          <CodedInput
            id={`${id}-name`}
            class="input"
            codec={TEXT}
            value={name}
            onValue={(text) => {
              setName(text);
              setRefusal(undefined);
            }}
          />
        </div>
      </div>
      {model && <p class="muted small">{describeModel(model)}</p>}
      {(fault || refusal) && (
        <p class="notice danger" role="alert">
          {fault || refusal}
        </p>
      )}
      {answer && "death" in answer && (
        <p class="notice danger row spread" role="alert">
          {t("failed", answer.death)}
          <button type="button" class="button" onClick={askAgain}>
            {t("again")}
          </button>
        </p>
      )}
      <p class={answer ? "visually-hidden" : "muted"} role="status">
        {state.isCurrent ? quoted && spoken(quoted) : t("working")}
      </p>
      {quoted && (
        <div class="stack" aria-busy={!isCurrent}>
          <Offers {...quoted} {...{ isCurrent, onBook }} />
          {first && (
            <p class="muted small">
              {t("adds")} {!isAsBooked(quoted.shown) && t("keeps")}{" "}
              {isRunning.value && !isAsBooked(quoted.shown) && t("searching")}
            </p>
          )}
        </div>
      )}
    </div>
  );
}

/** When one more ship could float out beside the plan on show, and a way to book it. */
export function QuoteDialog(props: Props) {
  const scenario = isStale.value ? undefined : result.value?.scenario;
  // Outside the row of its button, whose styles are not meant for it.
  return createPortal(
    <Dialog title={catalogue("inForce")("quote")} onClose={props.onClose}>
      {scenario?.ships.length ? (
        <Desk {...props} scenario={scenario} />
      ) : (
        <p class="muted">{t("noPlan")}</p>
      )}
    </Dialog>,
    document.body,
  );
}
