import { scaleLinear } from "d3-scale";
import { utcDay, utcTicks } from "d3-time";
import { dateOfDay, formatDate, formatNumber } from "../i18n/index.ts";
import { ticksOf } from "./scale.ts";

interface DayTick {
  day: number;
  label: string;
}

/** In ticks. */
const LONG_AXIS = 30;

/** Names no more of each date than tells it from the others. */
function labelsOf(dates: readonly Date[]): string[] {
  const areMonths = dates.every((date) => date.getUTCDate() === 1);
  const areYears = areMonths && dates.every((date) => date.getUTCMonth() === 0);
  return dates.map((date, at) => {
    if (areYears) return formatDate(date, { year: "numeric" });
    // A long axis is seen a part at a time, so each part must name its year.
    const months = dates.length > LONG_AXIS ? (areMonths ? 3 : 1) : 12;
    const opensMonth = date.getUTCMonth() !== dates[at - 1]?.getUTCMonth();
    const hasYear = at === 0 ? areMonths : opensMonth && date.getUTCMonth() % months === 0;
    const [day, year] = [
      areMonths ? undefined : "numeric",
      hasYear ? "numeric" : undefined,
    ] as const;
    return formatDate(date, { day, month: "short", year });
  });
}

/** At most `most` marks from day 0 to `lastDay`: dates where there is a start date, else days. */
export function timeTicks(startDate: string | undefined, lastDay: number, most: number): DayTick[] {
  if (!startDate || Number.isNaN(dateOfDay(startDate, lastDay).getTime())) {
    return ticksOf(scaleLinear().domain([0, lastDay]), most)
      .filter(Number.isInteger)
      .map((day) => ({ day, label: formatNumber(day) }));
  }
  const [start, end] = [dateOfDay(startDate, 0), dateOfDay(startDate, lastDay)];
  const ticks = (count: number) => utcTicks(start, end, count);
  const dates = ticksOf({ ticks }, Math.min(most, lastDay + 1));
  const labels = labelsOf(dates);
  return dates.map((date, at) => ({ day: utcDay.count(start, date), label: labels[at] ?? "" }));
}
