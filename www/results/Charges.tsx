import type { Scenario } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";
import { costParts, enquiries, lateShips, type Remark } from "./costs.ts";
import { Pager, usePageOf } from "./Pager.tsx";
import { ShipName } from "./ShipName.tsx";

const t = catalogue("results");

function Remarks(props: { scenario: Scenario; label: string; remarks: Remark[] }) {
  const { scenario, label, remarks } = props;
  const { shown, pager } = usePageOf(remarks, 8);
  if (remarks.length === 0) return null;
  return (
    <>
      <dt>{label}</dt>
      <dd class="row">
        <ul aria-label={label}>
          {shown.map(({ ship, text, tone }, at) => (
            <li key={at}>
              <ShipName scenario={scenario} name={ship} /> <b class={tone}>{text}</b>
            </li>
          ))}
        </ul>
        <Pager {...pager} label={label} />
      </dd>
    </>
  );
}

/** The cost by its parts, the late ships and the enquiries. */
export function Charges(shown: Result) {
  const { scenario } = shown;
  const [parts, late, asked] = [costParts(shown), lateShips(shown), enquiries(shown)];
  if (parts.length + late.length + asked.length === 0) return null;
  return (
    <dl class="charges">
      {parts.length > 0 && (
        <>
          <dt>{t("cost")}</dt>
          <dd>
            <ul aria-label={t("cost")}>
              {parts.map(([name, cost]) => (
                <li key={name}>
                  {name} <b>{cost}</b>
                </li>
              ))}
            </ul>
          </dd>
        </>
      )}
      <Remarks scenario={scenario} label={t("lateShips")} remarks={late} />
      <Remarks scenario={scenario} label={t("enquiries")} remarks={asked} />
    </dl>
  );
}
