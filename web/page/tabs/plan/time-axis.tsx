/** The overview's bars are plain elements on one shared axis, so hundreds follow a what-if at once. */
import type { PlanScope } from "../../../../bindings/types/index.ts";
import { makeScale } from "../../../present/charts/scale.ts";
import { formatDate } from "../../../present/format.ts";
import { dateAt } from "../../../present/plan/rows.ts";
import { rangeNames } from "../../../present/plan/timeline.ts";

const mostTicks = 7;

export type TimeAxis = ReturnType<typeof makeAxis>;

export function makeAxis(span: [string, string], deadline: string | null) {
  const { domain, ticks, place } = makeScale({ type: "date", domain: span }, [], {
    ticks: mostTicks,
  });
  const [start, end] = domain;
  /** From 0 to 100. A missing date lies past the end. */
  const percentOf = (date: string | number | null) =>
    date === null ? 100 : Math.min(Math.max((100 * (place(date) - start)) / (end - start), 0), 100);
  const lines = ticks.map(
    ({ at }) =>
      `linear-gradient(var(--line) 0 0) ${percentOf(at).toFixed(2)}% / 1px 100% no-repeat`,
  );
  const period = `linear-gradient(90deg, var(--period) ${deadline ? percentOf(deadline) : 0}%, transparent 0)`;
  return { ticks, percentOf, last: span[1], grid: [...lines, period].join() };
}

export function AxisLabels({ axis }: { axis: TimeAxis }) {
  const ticks = axis.ticks.filter(({ at }) => axis.percentOf(at) < 92);
  return (
    <div class="axis" aria-hidden="true">
      {ticks.map(({ at, text }) => {
        const [name, year] = text.split(/ (?=\d{4}$)/);
        return (
          <span key={at} style={{ left: `${axis.percentOf(at)}%` }}>
            {name} {year && <span class="year">{year}</span>}
          </span>
        );
      })}
    </div>
  );
}

/** The row's own cells say the same in words. */
export function RangeBar({ scope, axis }: { scope: PlanScope; axis: TimeAxis }) {
  const { percentOf, last } = axis;
  const at = (level: 5 | 50 | 85 | 95) => dateAt(scope.finishDate, level);
  const isOnAxis = (date: string | null) => date !== null && date <= last;
  const stretch = (from: string | null, to: string | null) => ({
    left: `${percentOf(from)}%`,
    right: `${100 - percentOf(to)}%`,
  });
  return (
    <div class="range-bar" aria-hidden="true">
      {scope.finishDate && (
        <>
          <i class={isOnAxis(at(95)) ? "range" : "range runs-off"} style={stretch(at(5), at(95))} />
          <i class="likely" style={stretch(at(50), at(85))} />
          {isOnAxis(at(50)) && <i class="middle" style={{ left: `${percentOf(at(50))}%` }} />}
        </>
      )}
      {isOnAxis(scope.target) && (
        <i class="target" style={{ left: `${percentOf(scope.target)}%` }} />
      )}
    </div>
  );
}

export function Legend({ deadline }: { deadline: string | null }) {
  return (
    <p class="plan-legend note">
      {Object.entries(rangeNames).map(([part, name]) => (
        <span key={part}>
          <i class={part} /> {name}
        </span>
      ))}
      <span>
        <i class="period" /> Until {formatDate(deadline)}
      </span>
    </p>
  );
}
