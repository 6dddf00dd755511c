import type { Fault } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import { setAt } from "../inputs/edits.ts";
import { describeCause, describePlace } from "../inputs/faults.ts";
import { wanted } from "../inputs/wanted.ts";
import { death, faults, isRunning } from "../run/state.ts";
import { dropBookings } from "../workspace/bookings.ts";
import { draft } from "../workspace/index.ts";

const say = catalogue("verdict");
const mend = catalogue("inForce");
const t = catalogue("results");

const LISTED_FAULTS = 4;

/** While a run is due, the faults may name rows that have moved. */
function Remedy({ label, run }: { label: string; run: () => void }) {
  return (
    <button
      type="button"
      class="link remedy"
      aria-disabled={isRunning.value}
      onClick={() => isRunning.value || run()}
    >
      {label}
    </button>
  );
}

/** Bookings have no table, so they are mended here. */
function BookingFault({ fault }: { fault: Fault }) {
  const { place, cause } = fault;
  const booking = draft.value.bookings?.[place.row ?? -1];
  const nearest = (cause.kind === "unknown_ship" || cause.kind === "unknown_dock") && cause.nearest;
  const clear = () => setAt(place, undefined);
  return (
    <li>
      {describePlace(fault)}: {describeCause(fault)}{" "}
      {nearest && <Remedy label={mend("useName", nearest)} run={() => setAt(place, nearest)} />}
      {cause.kind === "too_many_locked" && booking?.locked && (
        <Remedy label={mend("unlock")} run={clear} />
      )}
      {cause.kind === "unknown_field" && <Remedy label={say("dropField")} run={clear} />}
      {booking && <Remedy label={mend("drop")} run={() => dropBookings([place.row])} />}
    </li>
  );
}

function FaultLine({ fault }: { fault: Fault }) {
  const { place, cause } = fault;
  if (place.table === "bookings") return <BookingFault fault={fault} />;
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
      {hasNoCell && <Remedy label={say("dropField")} run={() => setAt(place, undefined)} />}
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
  const rows = new Set(
    faults.value.flatMap(({ place }) => (place.table === "bookings" ? (place.row ?? []) : [])),
  );
  return (
    <div class="notice danger">
      <strong>{say("faults", length)}</strong>
      <ul class="plain-list">
        {faults.value.slice(0, LISTED_FAULTS).map((fault) => (
          <FaultLine key={fault.message} fault={fault} />
        ))}
        {length > LISTED_FAULTS && <li>{t("more", length - LISTED_FAULTS)}</li>}
      </ul>
      {rows.size > 1 && (
        <Remedy label={mend("dropAll", rows.size)} run={() => dropBookings([...rows])} />
      )}
    </div>
  );
}
