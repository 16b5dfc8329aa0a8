import { type Result, shareOf, verdictOf } from './result';
import { formatTarget, formatValue } from './table';

const width = 1000;
const lineHeight = 19;
const top = 76;
const plot = { left: 370, width: 330 };
/** The scale is logarithmic, and goes this many doublings each way from the target. */
const doublings = 3;
const colours = { met: '#2f7fb8', missed: '#d1491f', 'no peer': '#777777' };

function xOf(share: number): number {
  const steps = Math.max(-doublings, Math.min(doublings, Math.log2(share)));
  return Math.round(plot.left + (plot.width * (steps + doublings)) / (2 * doublings));
}

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

function rectangle(x: number, y: number, across: number, down: number, fill: string): string {
  return `<rect x="${x}" y="${y}" width="${across}" height="${down}" fill="${fill}"/>`;
}

function stripes(lines: number): string[] {
  return Array.from({ length: Math.ceil(lines / 2) }, (_, i) =>
    rectangle(0, top + 2 * i * lineHeight, width, lineHeight, '#f5f5f5'),
  );
}

function axis(lines: number): string[] {
  return Array.from({ length: 2 * doublings + 1 }, (_, i) => i - doublings).flatMap((step) => {
    const x = xOf(2 ** step);
    const label = step === 0 ? 'target' : step < 0 ? `1/${2 ** -step}` : `${2 ** step}×`;
    return [
      rectangle(x, top - 4, 1, lines * lineHeight + 4, step === 0 ? '#222222' : '#d8d8d8'),
      text(x, top - 9, label, 'text-anchor="middle"'),
    ];
  });
}

function bar({ work, target }: Result, line: number): string[] {
  const y = top + line * lineHeight;
  const verdict = verdictOf(target);
  const outcome = `${verdict}: ${formatValue(target) || '?'} (${formatTarget(target)})`;
  const labels = [
    text(plot.left - 12, y + 14, work, 'text-anchor="end"'),
    text(plot.left + plot.width + 12, y + 14, outcome, `fill="${colours[verdict]}"`),
  ];
  if (verdict === 'no peer') return labels;
  const [from, to] = [xOf(1), xOf(shareOf(target))].sort((a, b) => a - b);
  return [...labels, rectangle(from, y + 4, Math.max(2, to - from), 11, colours[verdict])];
}

/** An SVG with a bar for each result, from its target to where it stands. */
export function drawChart(results: Result[]): string {
  const height = top + results.length * lineHeight + 12;
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">`,
    // Opaque, so that it can be read on a dark page.
    rectangle(0, 0, width, height, '#ffffff'),
    text(16, 24, 'Cost as a share of each target', 'font-size="16" font-weight="bold"'),
    text(
      16,
      42,
      'Bars to the left meet the target, and bars to the right miss it. They stop at the edge.',
    ),
    ...stripes(results.length),
    ...axis(results.length),
    ...results.flatMap(bar),
    '</svg>\n',
  ].join('\n');
}
