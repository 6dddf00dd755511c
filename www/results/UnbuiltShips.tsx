import { catalogue } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";
import { describeObstacle } from "./obstacles.ts";
import { Pager, usePageOf } from "./Pager.tsx";
import { ShipName } from "./ShipName.tsx";

const t = catalogue("results");

export function UnbuiltShips({ scenario, plan }: Result) {
  const { shown, pager } = usePageOf(plan.unbuilt, 6);
  return (
    <section class="notice warning unbuilt" aria-label={t("unbuilt")}>
      <h3>{t("unbuilt")}</h3>
      <ul class="plain-list">
        {shown.map((unbuilt) => (
          <li key={unbuilt.ship}>
            <strong>
              <ShipName scenario={scenario} name={unbuilt.ship} />, {t("shipCount", unbuilt.count)}.
            </strong>{" "}
            {describeObstacle(scenario, unbuilt)}
          </li>
        ))}
      </ul>
      <Pager {...pager} />
    </section>
  );
}
