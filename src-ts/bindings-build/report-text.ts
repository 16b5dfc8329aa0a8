import type { BindingReport } from '../bindings/settings';

function unboundLines({ module, unbound }: BindingReport): string[] {
  if (unbound.length === 0) return [];
  const lines = unbound.map(({ member, reason }) => `  ${member}: ${reason}`);
  return [`Not bound in qtnode/${module}:`, ...lines, ''];
}

function coverageLine({ module, methods, bound }: BindingReport): string {
  // Rounded down, so that 100% means all.
  const share = methods === 0 ? 100 : Math.floor((1000 * bound) / methods) / 10;
  return `qtnode/${module}: ${bound} of ${methods} public methods are bound (${share}%)`;
}

/** What is not bound and why. The coverage comes last, where a terminal still shows it. */
export function describeReports(reports: BindingReport[]): string {
  return [...reports.flatMap(unboundLines), ...reports.map(coverageLine)].join('\n');
}
