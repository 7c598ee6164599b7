import { baseName } from '../../cases/case.js';
import type { CaseResult } from '../../result.js';
import { type Markup, markup } from '../markup.js';
import { duration } from '../text.js';

const SLOWEST_SHOWN = 9;
const COLOURS = '#4477aa #66ccee #228833 #ccbb44 #ee6677 #aa3377 #ee7733 #009988 #888888'.split(' ');

export const CHART_STYLE = `
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(20rem, 1fr)); gap: 0 2rem; align-items: start; }
.charts td { border: 0; padding: .15rem .4rem; } .charts td:nth-child(2) { width: 50%; vertical-align: middle; }
.charts td:first-child { width: 38%; max-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.bar { display: flex; height: .9rem; }
`;

type Times = CaseResult['stages'];

const total = (times: Times): number => Object.values(times).reduce((sum, ms) => sum + ms, 0);

function bars(title: string, rows: readonly [string, Times][], stages: readonly string[]): Markup {
  const longest = Math.max(...rows.map(([, times]) => total(times)));
  const segment = ([stage, ms]: [string, number]): Markup => {
    const colour = COLOURS[stages.indexOf(stage) % COLOURS.length];
    return markup`<span title="${stage}: ${duration(ms)}" style="width:${((100 * ms) / longest).toFixed(2)}%;background:${colour}"></span>`;
  };
  const row = ([label, times]: [string, Times]): Markup =>
    markup`<tr><td title="${label}">${baseName(label)}<td><div class="bar">${Object.entries(times).map(segment)}</div><td class="number">${duration(total(times))}`;
  return markup`<div><h2>${title}</h2><table>${rows.map(row)}</table></div>`;
}

/** The whole run's time by stage, beside the slowest cases in the same colours. */
export function stageChart(results: readonly CaseResult[]): Markup {
  const totals = new Map<string, number>();
  for (const { stages } of results) {
    for (const [stage, ms] of Object.entries(stages)) totals.set(stage, (totals.get(stage) ?? 0) + ms);
  }
  if (total(Object.fromEntries(totals)) === 0) return markup``;
  const stages = [...totals.keys()];
  const byStage = [...totals].map(([stage, ms]): [string, Times] => [stage, { [stage]: ms }]);
  const slowest = results.toSorted((a, b) => b.ms - a.ms).slice(0, SLOWEST_SHOWN);
  const byCase = slowest.map(({ name, stages }): [string, Times] => [name, stages]);
  return markup`<div class="charts">${bars('Time by stage', byStage, stages)}${bars('Slowest cases', byCase, stages)}</div>`;
}
