import "./in-force.css";
import { useState } from "preact/hooks";
import { catalogue } from "../i18n/index.ts";
import { Setting } from "../inputs/Setting.tsx";
import { QuoteButton } from "../quote/QuoteButton.tsx";
import { changeOf, isNews } from "../run/change.ts";
import { isOfferShown, isStale, type Result, result } from "../run/state.ts";
import { announce, Icon } from "../style/index.ts";
import { keepPlan, release, revert } from "../workspace/bookings.ts";
import { draft } from "../workspace/index.ts";
import { describeBookings, describeChange, describeMoveCost, describeOffer } from "./changes.ts";
import { differences } from "./differences.ts";
import { usesTime } from "./figures.ts";
import { Shifts } from "./Shifts.tsx";

const t = catalogue("inForce");
const words = catalogue("results");

const LISTED_EDITS = 4;
const SECTION = "in-force";

/** For a button that its own action takes away. */
const holdFocus = () => document.getElementById(SECTION)?.focus({ preventScroll: true });

/** Makes the plan on show the plan in force. */
export function KeepButton({ label, isPrimary }: { label: string; isPrimary?: boolean }) {
  const [refused, setRefused] = useState<object>();
  async function keep() {
    const scenario = draft.value;
    if (isStale.value) return;
    if (await keepPlan()) {
      announce(t("kept"));
      holdFocus();
    } else setRefused(scenario);
  }
  return (
    <>
      <button
        type="button"
        class={isPrimary ? "button primary" : "button"}
        aria-disabled={isStale.value}
        onClick={keep}
      >
        <Icon name="check" />
        {label}
      </button>
      {refused === draft.value && (
        <p class="fault" role="alert">
          {t("notKept")}
        </p>
      )}
    </>
  );
}

function Action({ label, run }: { label: string; run: () => void }) {
  function act() {
    holdFocus();
    run();
  }
  return (
    <button type="button" class="button" onClick={act}>
      {label}
    </button>
  );
}

const showOffer = (isShown: boolean) => () => {
  isOfferShown.value = isShown;
};

function Proposal(shown: Result) {
  const { basis, scenario, plan, isOffer } = shown;
  const edits = basis ? differences(basis.scenario, scenario) : [];
  const rest = edits.length - LISTED_EDITS;
  const facts = [...edits.slice(0, LISTED_EDITS), ...(rest > 0 ? [words("more", rest)] : [])];
  const mayBeSearch = !isOffer && plan.moves && basis && basis.plan.status !== "optimal";
  return (
    <div class="notice proposal">
      <div class="row spread">
        <h3 data-testid="change">
          {describeChange(shown)} <span>{describeMoveCost(plan)}</span>
        </h3>
        <div class="row">
          <KeepButton label={t("accept")} isPrimary />
          {isOffer && <Action label={t("hideOffer")} run={showOffer(false)} />}
          {!isOffer && basis && <Action label={t("revert")} run={revert} />}
        </div>
      </div>
      {facts.length > 0 && <p class="muted small">{facts.join(" · ")}</p>}
      <Shifts {...shown} />
      {mayBeSearch && <p class="muted small">{t("unproven")}</p>}
    </div>
  );
}

/** The plan in force, what the plan on show does to it, and any better one. */
export function InForce() {
  const shown = result.value;
  const { bookings, move_cost, today } = draft.value;
  const isUsed = [bookings, move_cost, today].some((value) => value !== undefined);
  const canKeep = !bookings && shown && shown.plan.batches.length > 0;
  if (!isUsed && !(canKeep && usesTime(shown))) return null;
  const replanned = bookings && shown?.scenario.bookings ? shown : undefined;
  const hasCalendar = today !== undefined || (shown && usesTime(shown));
  return (
    <section id={SECTION} class="in-force" aria-label={t("inForce")} tabIndex={-1}>
      <div class="row">
        {canKeep && <KeepButton label={t("keep")} />}
        <p class="state">
          {bookings && <b>{t("inForce")} </b>}
          <span class="muted small">
            {canKeep && t("keepHelp")}
            {replanned && describeBookings(replanned.scenario)}
          </span>
        </p>
        {hasCalendar && <QuoteButton />}
        {isUsed && (
          <>
            <Setting field="move_cost" fallback="0" help={t("moveCostHelp")} />
            {hasCalendar && <Setting field="today" isDay help={t("todayHelp")} />}
            <Action label={t("release")} run={release} />
          </>
        )}
      </div>
      {replanned && isNews(changeOf(replanned)) && <Proposal {...replanned} />}
      {replanned?.offer && (
        <div class="notice good row spread">
          <p>{describeOffer(replanned, replanned.offer)}</p>
          <Action label={t("showOffer")} run={showOffer(true)} />
        </div>
      )}
    </section>
  );
}
