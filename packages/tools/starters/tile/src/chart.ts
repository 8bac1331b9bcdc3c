import type { Reading } from './readings';

/** Places are in percent, from the chart's top left corner. */
export interface Chart {
  line: string;
  area: string;
  levels: number[];
  times: number[];
  y(value: number): number;
}

/** Round values that enclose `low` and `high`. */
function levelsAround(low: number, high: number): number[] {
  const rough = (high - low || Math.abs(high) || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(Math.ceil(high / step) - first, 1) + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

/** `readings` has at least one. The scale also takes in `limit`. */
export function drawChart(readings: Reading[], limit?: number): Chart {
  const values = readings.map(({ value }) => value).concat(limit ?? []);
  const levels = levelsAround(
    values.reduce((a, b) => Math.min(a, b)),
    values.reduce((a, b) => Math.max(a, b)),
  );
  const top = levels[levels.length - 1];
  const y = (value: number): number =>
    (100 * (top - value)) / (top - levels[0]);

  const start = readings[0].time;
  const span = readings[readings.length - 1].time - start;
  const points = readings.map(
    ({ time, value }) =>
      `${span ? (100 * (time - start)) / span : 100},${y(value)}`,
  );
  const line = `M0,${y(readings[0].value)} L${points.join(' ')}`;
  const times = span ? [start, start + span / 2, start + span] : [start];
  return { line, area: `${line} V100 H0 Z`, levels, times, y };
}
