import { scaleLinear, scaleUtc } from "d3-scale";
import { utcDay } from "d3-time";
import { dateOfDay, formatDate, formatNumber } from "../i18n/index.ts";
import { ticksOf } from "./scale.ts";

interface DayTick {
  day: number;
  label: string;
}

/** Names no more of each date than tells it from the others. */
function labelsOf(dates: readonly Date[]): string[] {
  const areMonths = dates.every((date) => date.getUTCDate() === 1);
  const areYears = areMonths && dates.every((date) => date.getUTCMonth() === 0);
  return dates.map((date, at) => {
    if (areYears) return formatDate(date, { year: "numeric" });
    if (!areMonths) return formatDate(date, { month: "short", day: "numeric" });
    const opensYear = at === 0 || date.getUTCMonth() === 0;
    return formatDate(date, { month: "short", year: opensYear ? "numeric" : undefined });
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
  const dates = ticksOf(scaleUtc().domain([start, end]), Math.min(most, lastDay + 1));
  const labels = labelsOf(dates);
  return dates.map((date, at) => ({ day: utcDay.count(start, date), label: labels[at] ?? "" }));
}
