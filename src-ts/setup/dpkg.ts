import { readdirSync } from 'node:fs';
import { outputOf } from './run';

interface PackageState {
  readonly name: string;
  readonly architecture: string;
  readonly status: string;
}

function packageStates(): PackageState[] {
  const format = '${Package} ${Architecture} ${db:Status-Status}\n';
  const lines = outputOf(['dpkg-query', '--show', '--showformat', format]).trim().split('\n');
  return lines.map((line) => {
    const [name, architecture, status] = line.split(' ');
    return { name, architecture, status };
  });
}

/** The packages that are fully installed for this machine's own architecture. */
export function installedPackages(): Set<string> {
  const architectures = ['all', outputOf(['dpkg', '--print-architecture']).trim()];
  const installed = packageStates().filter(
    ({ architecture, status }) => status === 'installed' && architectures.includes(architecture),
  );
  return new Set(installed.map(({ name }) => name));
}

/** Whether dpkg was stopped half-way. apt installs nothing until that is repaired. */
export function dpkgWasInterrupted(): boolean {
  const settled = ['installed', 'not-installed', 'config-files'];
  const journal = readdirSync('/var/lib/dpkg/updates').filter((name) => /^\d+$/.test(name));
  return journal.length > 0 || packageStates().some(({ status }) => !settled.includes(status));
}
