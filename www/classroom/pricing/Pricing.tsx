import { useState } from "preact/hooks";
import type { HullCount, Knapsack, Offer } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { show } from "../../workspace/index.ts";
import { MixDrawing } from "../parts/Scaled.tsx";
import { Stage } from "../parts/Stage.tsx";
import { VenuePicker } from "../parts/VenuePicker.tsx";
import { type Frame, knapsackId } from "../run/frames.ts";
import type { Run } from "../run/history.ts";
import { dockOf, hullKey, money, shipOf } from "../run/names.ts";
import { explainMaster } from "../stages/Master.tsx";
import { Offers } from "./Offers.tsx";
import { useAppraisal } from "./useAppraisal.ts";
import { Verdict } from "./Verdict.tsx";

const statusText = catalogue("status");
const t = catalogue("pricing");

interface Props {
  run: Run;
  frame: Frame;
  /** Whether `run` is about to be replaced. */
  stale: boolean;
}

function Game({ run, frame: { round }, stale, knapsack }: Props & { knapsack: Knapsack }) {
  // The dock empties when it becomes another round's, or another dock.
  const [filled, setFilled] = useState<{ of: Knapsack; hulls: HullCount[] }>();
  const hullsOf = (state: typeof filled) => (state?.of === knapsack ? state.hulls : []);
  const hulls = hullsOf(filled);
  const appraised = useAppraisal(run, round, { round: round.number, venue: knapsack.venue, hulls });

  function change({ ship, part, most }: Offer, by: number) {
    if (stale) return;
    setFilled((state) => {
      const isSame = (hull: HullCount) => hullKey(hull) === hullKey({ ship, part });
      const count = Math.min(most, (hullsOf(state).find(isSame)?.count ?? 0) + by);
      const others = hullsOf(state).filter((hull) => !isSame(hull));
      return { of: knapsack, hulls: count > 0 ? [...others, { ship, part, count }] : others };
    });
  }

  if (!appraised) return null;
  if (appraised === "died") return <p class="notice danger">{statusText("died")}</p>;
  const dock = dockOf(appraised.run, appraised.pattern.venue);

  const takeOutClicked = ({ target }: MouseEvent) => {
    const drawn = target instanceof Element && target.closest<SVGElement>("[data-ship]")?.dataset;
    const offer = appraised.offers.find(
      ({ ship, part }) =>
        drawn && shipOf(appraised.run, ship).name === drawn.ship && part === (drawn.part ?? null),
    );
    if (offer) change(offer, -1);
  };

  const afterStudent = round.columns.some((c) => c.by_student && c.round === round.number - 1);
  const isFinished = !round.knapsacks.some(({ improves }) => improves);
  const state = afterStudent ? explainMaster(run, round) : t("now", money(run, round.value));
  return (
    <Stage
      title={t("title", round.number)}
      explanation={`${state} ${t(isFinished ? "finished" : "task")}`}
      label={t("dock")}
      aside={<Verdict appraised={appraised} knapsack={knapsack} />}
    >
      <VenuePicker
        run={run}
        knapsacks={round.knapsacks}
        chosen={knapsack}
        onChoose={(chosen) => show({ step: knapsackId(round, chosen) })}
      />
      <div class="filling" onClickCapture={takeOutClicked}>
        <MixDrawing run={appraised.run} dock={dock.name} ships={appraised.pattern.ships} alone />
      </div>
      <Offers
        run={appraised.run}
        offers={appraised.offers}
        hulls={hulls}
        weighs={dock.capacity !== undefined}
        change={change}
      />
      {round.number > 1 && (
        <p>
          <button
            type="button"
            class="button"
            onClick={() => show({ added: undefined, step: "1.prices" })}
          >
            {t("restart")}
          </button>
        </p>
      )}
    </Stage>
  );
}

/** The student fills a dock at the prices of the round that the stepper is in. */
export function Pricing(props: Props) {
  const { run, frame } = props;
  const { knapsacks } = frame.round;
  const lastUsed = frame.round.columns.findLast((column) => column.by_student)?.pattern.venue;
  const usual = knapsacks.find(({ venue }) => venue === lastUsed) ?? knapsacks[0];
  const knapsack = frame.stage === "knapsack" ? frame.knapsack : usual;
  if (!knapsack) return <p class="notice">{t("nothing")}</p>;
  return <Game key={JSON.stringify(run.scenario)} {...props} knapsack={knapsack} />;
}
