import { DockDrawing, Measured } from "../drawing/index.ts";
import type { Pattern } from "../drawing/patterns.ts";
import type { Scenario, Usage } from "../generated/types/index.ts";
import { catalogue, formatNumber, formatPercent } from "../i18n/index.ts";
import { Paced } from "../style/index.ts";

const t = catalogue("results");

export function describeUsage(usage: Usage | undefined): string {
  if (!usage) return "";
  return t(
    "dockFigures",
    usage.batches,
    formatNumber(usage.cost),
    formatPercent(usage.idle_length),
  );
}

interface Props {
  scenario: Scenario;
  patterns: readonly Pattern[];
  /** The widest count on the page, in characters; all lists leave the same room, for one scale. */
  digits: number;
  gauges?: boolean;
}

/** Patterns drawn one under another, each with how often it runs. */
export function PatternList({ scenario, patterns, digits, gauges }: Props) {
  const countWidth = digits * 10 + 18;
  return (
    <Measured>
      {(width) => (
        <ul class="patterns plain-list">
          {patterns.map(({ dock, ships, count }, line) => (
            <li key={line}>
              <Paced>
                <b style={{ width: `${countWidth}px` }}>{formatNumber(count)}×</b>
                <DockDrawing {...{ scenario, dock, ships, gauges }} width={width - countWidth} />
              </Paced>
            </li>
          ))}
        </ul>
      )}
    </Measured>
  );
}
