import { barBox, boxPath, rowOf, type ScheduleLayout } from "../drawing/scheduleLayout.ts";
import { slotDays } from "../drawing/slots.ts";
import type { Prospect } from "../generated/types/index.ts";
import { t } from "./words.ts";

const OUTLOOKS = ["fits", "pushes", "barred"] as const;

export function outlookOf({ rule, beside }: Prospect): (typeof OUTLOOKS)[number] {
  if (!rule) return "fits";
  return beside === "booked" ? "pushes" : "barred";
}

/** What would come of putting the ship in each slot. */
export function Prospects({
  layout,
  prospects,
}: {
  layout: ScheduleLayout;
  prospects: readonly Prospect[];
}) {
  function outline(prospect: Prospect): string {
    const { dock, slot } = prospect;
    const row = rowOf(layout, layout.scenario.docks[dock]?.name ?? "");
    const days = row && slotDays(row.dock, slot);
    if (!days || days.to > layout.end) return "";
    const box = barBox(layout, row, days);
    if (!row.stays || outlookOf(prospect) !== "barred") return boxPath(box);
    // Bars go on between the slots, and must fade there too.
    const [x, next] = [
      layout.x(days.from),
      Math.min(slotDays(row.dock, slot + 1).from, layout.end),
    ];
    return boxPath({ ...box, x, width: layout.x(next) - x });
  }
  return (
    <>
      {OUTLOOKS.toReversed().map((outlook) => (
        <path
          key={outlook}
          data-outlook={outlook}
          d={prospects
            .filter((one) => outlookOf(one) === outlook)
            .map(outline)
            .join("")}
        />
      ))}
    </>
  );
}

export function ProspectKey() {
  return (
    <div class="row muted small prospect-key" aria-hidden="true">
      {OUTLOOKS.slice(0, 2).map((outlook) => (
        <span key={outlook}>
          <svg width="18" height="12" aria-hidden="true">
            <rect data-outlook={outlook} x="1" y="1" width="16" height="10" />
          </svg>
          {t(outlook)}
        </span>
      ))}
    </div>
  );
}
