import type { Fault } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import { setAt } from "../inputs/edits.ts";
import { describeCause, describePlace } from "../inputs/faults.ts";
import { wanted } from "../inputs/wanted.ts";
import { death, faults } from "../run/state.ts";

const say = catalogue("verdict");
const t = catalogue("results");

const LISTED_FAULTS = 4;

function FaultLine({ fault }: { fault: Fault }) {
  const { place, cause } = fault;
  // These come only in a link or a file, and have no cell in which to mend them.
  const hasNoCell =
    cause.kind === "unknown_field" ||
    place.field === "version" ||
    (!place.table && place.field === "name");
  return (
    <li>
      <button
        type="button"
        class="link"
        disabled={hasNoCell}
        onClick={() => {
          wanted.value = place;
        }}
      >
        {describePlace(fault)}
      </button>
      : {describeCause(fault)}{" "}
      {hasNoCell && (
        <button type="button" class="link" onClick={() => setAt(place, undefined)}>
          {say("dropField")}
        </button>
      )}
    </li>
  );
}

/** Whatever stands between the inputs and a plan. */
export function Problems() {
  const { length } = faults.value;
  if (death.value !== undefined) {
    return (
      <div class="notice danger" role="alert">
        <strong>{say("died")}</strong>
        <p class="small" lang="en">
          {death.value}
        </p>
      </div>
    );
  }
  if (length === 0) return null;
  return (
    <div class="notice danger">
      <strong>{say("faults", length)}</strong>
      <ul class="plain-list">
        {faults.value.slice(0, LISTED_FAULTS).map((fault) => (
          <FaultLine key={fault.message} fault={fault} />
        ))}
        {length > LISTED_FAULTS && <li>{t("more", length - LISTED_FAULTS)}</li>}
      </ul>
    </div>
  );
}
