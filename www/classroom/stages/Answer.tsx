import type { Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { Question } from "../lessons/Question.tsx";
import { BatchList } from "../parts/BatchList.tsx";
import { Stage } from "../parts/Stage.tsx";
import type { DoneStep, Run } from "../run/history.ts";
import { money } from "../run/names.ts";
import { describeCost, Ladder } from "./Ladder.tsx";

const t = catalogue("answer");

export function Answer({ run, round, done }: { run: Run; round: Round; done: DoneStep }) {
  const { plan } = done;
  const sentences = [
    t("found", plan.summary.total.batches, describeCost(run, plan)),
    plan.status === "optimal" ? t("proved") : t("unproved", money(run, plan.lower_bound)),
  ];
  if (!done.whole_tree) sentences.push(t("partTree"));
  return (
    <Stage
      title={t("title")}
      explanation={sentences.join(" ")}
      label={t("plan")}
      aside={
        <>
          <Ladder run={run} round={round} ways={3} />
          <Question answerable />
        </>
      }
    >
      <BatchList run={run} plan={plan} />
    </Stage>
  );
}
