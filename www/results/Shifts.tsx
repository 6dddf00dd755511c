import { useMemo } from "preact/hooks";
import { catalogue } from "../i18n/index.ts";
import { shiftsOf } from "../run/change.ts";
import type { Result } from "../run/state.ts";
import { describeShift } from "./changes.ts";
import { Pager, usePageOf } from "./Pager.tsx";
import { ShipName } from "./ShipName.tsx";

const t = catalogue("inForce");

/** Each ship that has a new place, with its old one. */
export function Shifts(shown: Result) {
  const { scenario, plan } = shown;
  const page = usePageOf(
    useMemo(() => shiftsOf({ scenario, plan }), [scenario, plan]),
    5,
  );
  if (page.shown.length === 0) return null;
  return (
    <div class="row moves">
      <ul class="shifts" aria-label={t("moves")}>
        {page.shown.map((shift, at) => {
          const [from, to] = describeShift(shown, shift);
          return (
            <li key={at}>
              <b>
                <ShipName scenario={scenario} name={shift.ship} />
                {shift.count > 1 && ` × ${shift.count}`}
              </b>{" "}
              <span class="muted">{from}</span> <span>→ {to}</span>
            </li>
          );
        })}
      </ul>
      <Pager {...page.pager} />
    </div>
  );
}
