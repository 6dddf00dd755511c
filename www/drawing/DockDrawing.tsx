import type { Dock, Scenario } from "../generated/types/index.ts";
import { formatNumber, formatPercent } from "../i18n/index.ts";
import { Basin } from "./Basin.tsx";
import { Figure } from "./Figure.tsx";
import { Gauge } from "./Gauge.tsx";
import { lookup } from "./lookup.ts";
import { type Berth, hullShare, layOutMix, type MixLayout } from "./mix.ts";
import { describeMix, t } from "./words.ts";

const GAUGE_WIDTH = 104;
const GAUGE_GAP = 14;
const GAUGE_HEIGHT = 22;
/** In less width than this, the gauges go under the dock. */
const SIDE_BY_SIDE = 460;
const MOST_GAUGES = 3;
const EDGE = 3;

export interface DockDrawingProps {
  scenario: Scenario;
  /** The dock's name. */
  dock: string;
  /** The building mix. It may overfill the dock, which then shows in red. */
  ships: readonly Berth[];
  /** In pixels; `Measured` finds it. */
  width: number;
  /** The length that fills the width. Default: the longest dock's, so all share one scale. */
  fullLength?: number;
  /** Default true. */
  gauges?: boolean;
}

/** The share used of the capacity, then of the tightest further limits. */
function gaugesOf(dock: Dock, { runs, weight }: MixLayout) {
  const further = Object.entries(dock.limits ?? {}).map(([label, limit]) => {
    const used = runs.reduce((sum, run) => {
      const { ship, count } = run;
      const uses = ship.uses && Object.hasOwn(ship.uses, label) ? ship.uses[label] : 0;
      return sum + count * hullShare(ship, run) * (uses ?? 0);
    }, 0);
    return { label, share: limit ? used / limit : 0 };
  });
  further.sort((a, b) => b.share - a.share);
  const capacity = dock.capacity ? [{ label: t("capacity"), share: weight / dock.capacity }] : [];
  return [...capacity, ...further].slice(0, MOST_GAUGES);
}

/** The parts of a dock drawing, for a figure of its own or a sheet of many. */
export function drawDock(props: DockDrawingProps) {
  const { scenario, ships, width } = props;
  const yard = lookup(scenario);
  const dock = yard.dock(props.dock);
  const lanes = dock.lanes ?? 1;
  const layout = layOutMix(scenario, dock, ships);
  const gauges = props.gauges === false ? [] : gaugesOf(dock, layout);

  // Room is kept beside a dock with no gauge too, or it would get a scale of its own.
  const anyGauge = props.gauges !== false && scenario.docks.some((d) => d.capacity || d.limits);
  const beside = anyGauge && width >= SIDE_BY_SIDE;
  const basinWidth = width - 2 * EDGE - (beside ? GAUGE_WIDTH + GAUGE_GAP : 0);
  const scale = basinWidth / Math.max(props.fullLength ?? yard.longestDock, ...layout.laneEnds);
  const toScale = dock.width ? (dock.width / lanes) * scale : 34;
  const laneHeight = Math.min(Math.max(toScale, 26), 46, 320 / lanes);
  const basinHeight = lanes * laneHeight + 2 * EDGE;

  const gaugesHeight = (beside ? gauges.length : Math.min(gauges.length, 1)) * GAUGE_HEIGHT;
  const height = beside ? Math.max(basinHeight, gaugesHeight) : basinHeight + gaugesHeight;
  const gaugeWidth = beside ? GAUGE_WIDTH : Math.min(130, width / gauges.length - GAUGE_GAP);
  const facts = [
    t("idle", formatNumber(layout.idleLength)),
    ...gauges.map(({ label, share }) => `${label} ${formatPercent(share, 0)}`),
  ];
  const label = `${dock.name}: ${describeMix(ships, lanes)}. ${facts.join(", ")}.`;
  const content = (
    <>
      <g transform={`translate(${EDGE} ${EDGE})`}>
        <title>{label}</title>
        <Basin {...{ dock, layout, scale, laneHeight }} clearance={scenario.clearance ?? 0} />
      </g>
      {gauges.map((gauge, at) => (
        <Gauge
          key={gauge.label}
          {...gauge}
          width={gaugeWidth}
          x={beside ? width - GAUGE_WIDTH : EDGE + at * (gaugeWidth + GAUGE_GAP)}
          y={beside ? (height - gaugesHeight) / 2 + at * GAUGE_HEIGHT : basinHeight + 1}
        />
      ))}
    </>
  );
  return { content, height, label };
}

/** One building mix in its dock, seen from above and to scale. */
export function DockDrawing(props: DockDrawingProps) {
  const { content, height, label } = drawDock(props);
  return (
    <Figure width={props.width} height={height} label={label}>
      {content}
    </Figure>
  );
}
