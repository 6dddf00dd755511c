import { hasPlane } from "../plane/geometry.ts";
import { Plane } from "../plane/Plane.tsx";
import { type Frame, roundOf } from "../run/frames.ts";
import type { Run } from "../run/history.ts";
import { Answer } from "../stages/Answer.tsx";
import { Bound } from "../stages/Bound.tsx";
import { Knapsack } from "../stages/Knapsack.tsx";
import { Master } from "../stages/Master.tsx";
import { Prices } from "../stages/Prices.tsx";
import { Start } from "../stages/Start.tsx";
import { Tree } from "../stages/Tree.tsx";
import { WholeNumbers } from "../stages/WholeNumbers.tsx";
import { showsPlane } from "../state.ts";

export function Screen({ run, frame }: { run: Run; frame: Frame }) {
  const isInLoop = roundOf(frame.id) > 0;
  if (isInLoop && showsPlane.value && hasPlane(run)) return <Plane run={run} frame={frame} />;
  const shared = { run, round: frame.round };
  switch (frame.stage) {
    case "start":
      return <Start {...shared} />;
    case "master":
      return <Master {...shared} />;
    case "prices":
      return <Prices {...shared} />;
    case "knapsack":
      return <Knapsack {...shared} knapsack={frame.knapsack} />;
    case "bound":
      return <Bound {...shared} />;
    case "rounding":
    case "integer":
      return <WholeNumbers {...shared} way={frame.stage} whole={frame.whole} />;
    case "tree":
      return <Tree run={run} reports={frame.reports} />;
    case "answer":
      return <Answer {...shared} done={frame.done} />;
  }
}
