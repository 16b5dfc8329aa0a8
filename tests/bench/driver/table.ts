import { type Result, type Target, verdictOf } from './result';

function formatNumber(value: number): string {
  const digits =
    Math.abs(value) < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return value.toLocaleString('en-US', digits);
}

function formatFigure(value: number | null, unit: string): string {
  if (value === null) return 'missing';
  return formatNumber(value) + (unit === '×' ? unit : ` ${unit}`);
}

export function formatValue({ value, unit }: Target): string {
  return Number.isNaN(value) ? '' : formatNumber(value) + unit;
}

export function formatTarget({ relation, limit, unit, basis }: Target): string {
  return limit === 0 ? 'none' : `${relation} ${formatNumber(limit)}${unit} ${basis}`.trim();
}

function cellsOf({ work, unit, ours, peers, target }: Result): string[] {
  const verdict = verdictOf(target);
  return [
    work,
    formatFigure(ours, unit),
    Object.entries(peers)
      .map(([peer, figure]) => `${peer}: ${formatFigure(figure, unit)}`)
      .join('; '),
    formatValue(target),
    formatTarget(target),
    verdict === 'missed' ? '**missed**' : verdict,
  ];
}

/** Markdown, aligned so that it also reads well in a terminal. */
export function formatTable(results: Result[]): string {
  const header = ['Work', 'qtnode', 'Peers', 'Ratio or amount', 'Target', 'Verdict'];
  const body = results.map(cellsOf);
  const widths = header.map((_, i) => Math.max(...[header, ...body].map((row) => row[i].length)));
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}

export function summarise(results: Result[]): string {
  const count = (verdict: string): number =>
    results.filter(({ target }) => verdictOf(target) === verdict).length;
  const unjudged = count('no peer') > 0 ? `, ${count('no peer')} without a peer` : '';
  return `Targets: ${count('met')} met, ${count('missed')} missed${unjudged}.`;
}
