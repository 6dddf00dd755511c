import { useComputed, useSignalEffect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Ending } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import { describeCause, describePlace } from "../inputs/faults.ts";
import { DEFAULT_TIME_LIMIT } from "../inputs/Inputs.tsx";
import { solve, stop } from "../run/solve.ts";
import { faults, isRunning, isStale, type Result, result, trace } from "../run/state.ts";
import { announce, Icon } from "../style/index.ts";
import { options, setOptions } from "../workspace/index.ts";
import { describeChange, describeOffer } from "./changes.ts";
import { sentences, withLatestBound } from "./figures.ts";

const say = catalogue("verdict");

/** A screen reader hears of a long run this often. */
const ANNOUNCE_SECONDS = 4;

function activity(): string {
  const isOwnTrace = !isStale.value && !result.value?.ending;
  return say((isOwnTrace && trace.value.at(-1)?.phase) || "starting");
}

function spoken(shown: Result): string {
  const plan = withLatestBound(shown.plan, trace.value.at(-1));
  const offer = shown.offer ? describeOffer(shown, shown.offer) : "";
  return [describeChange(shown), ...sentences({ ...shown, plan }), offer].filter(Boolean).join(" ");
}

function useAnnouncements() {
  const beat = useComputed(() => Math.floor((trace.value.at(-1)?.seconds ?? 0) / ANNOUNCE_SECONDS));
  useSignalEffect(() => {
    if (isRunning.value) return;
    const [[fault], shown] = [faults.value, result.value];
    if (fault)
      announce(
        `${say("faults", faults.value.length)} ${describePlace(fault)}: ${describeCause(fault)}`,
      );
    else if (shown?.ending && !isStale.value) announce(spoken(shown));
  });
  useEffect(
    () =>
      beat.subscribe((beats) => {
        const shown = result.value;
        if (beats > 0 && shown && isRunning.value) announce(`${activity()} ${spoken(shown)}`);
      }),
    [beat],
  );
}

function nextAction(running: boolean, ending: Ending | undefined) {
  if (running) return { label: say("stop"), run: stop };
  if (ending !== "time_limit") return { label: say("again"), run: solve };
  // The same time again would give much the same plan.
  const spent = options.value.timeLimit ?? DEFAULT_TIME_LIMIT;
  const timeLimit = Math.max(DEFAULT_TIME_LIMIT, 3 * spent);
  return {
    label: say("longer", timeLimit),
    run: () => setOptions({ ...options.value, timeLimit }),
  };
}

/** What the solver is doing or how it ended, and the button that stops or restarts it. */
export function RunStatus() {
  useAnnouncements();
  const running = isRunning.value;
  const ending = isStale.value ? undefined : result.value?.ending;
  const action = nextAction(running, ending);
  const canSolve = ending !== "proved" && faults.value.length === 0;
  // How the run ended speaks of its best plan.
  const isBest = !result.value?.offer;
  return (
    <div class="row run-status">
      {running && <span class="badge busy">{activity()}</span>}
      {!running && ending && isBest && (
        <span class={ending === "proved" ? "badge good" : "badge warning"}>{say(ending)}</span>
      )}
      {isStale.value && <span class="badge warning">{say("stale")}</span>}
      {(running || canSolve) && (
        <button type="button" class="button" onClick={action.run}>
          <Icon name={running ? "stop" : "play"} />
          {action.label}
        </button>
      )}
    </div>
  );
}
