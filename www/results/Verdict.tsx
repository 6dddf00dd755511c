import "./results.css";
import { catalogue, formatNumber } from "../i18n/index.ts";
import { isRunning, isStale, type Result, result, trace } from "../run/state.ts";
import { Charges } from "./Charges.tsx";
import {
  boundFigures,
  builtCount,
  formatShare,
  sentences,
  usesTime,
  withLatestBound,
} from "./figures.ts";
import { InForce } from "./InForce.tsx";
import { Problems } from "./Problems.tsx";
import { RunChart } from "./RunChart.tsx";
import { RunStatus } from "./RunStatus.tsx";

const say = catalogue("verdict");
const t = catalogue("results");

function KeyFigures({ shown }: { shown: Result }) {
  const { plan } = shown;
  const { total, load } = plan.summary;
  const figures: [string, string | false][] = [
    [t("built"), formatNumber(builtCount(shown))],
    ...boundFigures(plan),
    [t("idleLength"), formatShare(total.idle_length)],
    [t("idleCapacity"), total.idle_capacity !== null && formatShare(total.idle_capacity)],
    [t("peak"), usesTime(shown) && formatNumber(load.peak, 0)],
  ];
  return (
    <dl class="key-figures">
      {figures
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function Sentence({ shown }: { shown: Result }) {
  const [plan, quality] = sentences(shown);
  return (
    <h2 class="sentence" data-testid="answer" data-state={isRunning.value ? "running" : "done"}>
      {plan} <span>{quality}</span>
    </h2>
  );
}

/** The head of the answer: one sentence, the key figures and the run. */
export function Verdict() {
  const found = result.value;
  const shown = found && { ...found, plan: withLatestBound(found.plan, trace.value.at(-1)) };
  const isWithdrawn = shown?.plan.summary.bound_withdrawn;
  return (
    <section class="verdict card stack" aria-label={say("answer")} data-stale={isStale.value}>
      <Problems />
      {isWithdrawn && (
        <p class="notice warning" role="alert">
          {say("withdrawn")}
        </p>
      )}
      <div class="verdict-columns">
        <div class="verdict-text">
          <RunStatus />
          {shown && <Sentence shown={shown} />}
          {shown && <KeyFigures shown={shown} />}
        </div>
        {!isWithdrawn && <RunChart />}
      </div>
      {shown && <Charges {...shown} />}
      <InForce />
    </section>
  );
}
