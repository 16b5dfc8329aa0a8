import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../setup/find-program';
import { packageRoot } from '../setup/package-root';
import { Failure, report } from '../setup/report';
import { castxml } from '../setup/requirements';
import { capture } from '../setup/run';
import { describeRequirement, missingRequirements } from '../setup/system-packages';
import { parseArguments } from './arguments';
import { bindingGroupsOf } from './binding-needs';
import { manifest } from './manifest';
import { projectAround } from './project';
import { describeNeed, qmlNeedsOf } from './qml-modules';

interface Finding {
  readonly isUsable: boolean;
  readonly detail: string;
}

const probed = ['CMake', 'Ninja', 'Compiler', 'Qt', 'Qt Quick', 'libnode'];

/** Asks CMake, so that the answers are those that a build would get. */
function probe(): Map<string, Finding> {
  const findings = new Map<string, Finding>();
  const [cmake, ninja] = [findProgram(['cmake']), findProgram(['ninja', 'ninja-build'])];
  if (!cmake) findings.set('CMake', { isUsable: false, detail: 'not found' });
  if (!ninja) findings.set('Ninja', { isUsable: false, detail: 'not found' });
  if (!cmake || !ninja) return findings;

  const folder = mkdtempSync(join(tmpdir(), 'qtnode-doctor-'));
  try {
    const source = join(packageRoot, 'cmake', 'doctor');
    const { status, stdout, stderr } = capture([cmake, '-S', source, '-B', folder, '-GNinja']);
    for (const [, state, name, detail] of stdout.matchAll(/^-- (usable|missing) (.+?): (.*)$/gm))
      findings.set(name, { isUsable: state === 'usable', detail });
    // It says there why it has stopped, or what is wrong with each place that might hold libnode.
    if (status !== 0 || findings.get('libnode')?.isUsable === false) console.error(stderr.trim());
    if (status !== 0) {
      const stoppedAt = probed.find((name) => !findings.has(name)) ?? 'CMake';
      findings.set(stoppedAt, { isUsable: false, detail: 'unusable, as CMake says above' });
    }
    return findings;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function row(state: string, name: string, detail: string): void {
  console.log(`  ${state.padEnd(9)}${name.padEnd(10)}${detail}`);
}

function show(name: string, finding: Finding | undefined): void {
  const state = finding ? (finding.isUsable ? 'ok' : 'MISSING') : 'unknown';
  const detail = finding?.detail ?? 'cannot be checked until the rest is there';
  row(state, name, detail);
}

/** Shows what the QML of the project around the current folder needs, and whether that is there. */
function showQmlNeeds(): boolean {
  const project = projectAround(process.cwd());
  const needs = project ? qmlNeedsOf(project) : [];
  const found = needs.filter(({ isInstalled }) => isInstalled).map(({ part }) => part.title);
  if (found.length > 0) show('QML', { isUsable: true, detail: found.sort().join(', ') });
  const missing = needs.filter(({ isInstalled }) => !isInstalled);
  for (const need of missing)
    row(need.part.isOptional ? 'optional' : 'MISSING', 'QML', describeNeed(need));
  return missing.every(({ part }) => part.isOptional);
}

/** `qtnode doctor` */
export function doctor(args: string[]): void {
  parseArguments(args, {});
  report('Looking for what a build needs');
  const findings = probe();
  show('qtnode', { isUsable: true, detail: `${manifest.version}, ${packageRoot}` });
  show('Node', { isUsable: true, detail: `${process.versions.node}, ${process.execPath}` });
  for (const name of probed) show(name, findings.get(name));
  const hasQml = showQmlNeeds();
  const groups = bindingGroupsOf(projectAround(process.cwd()));
  if (groups.includes('bindings')) {
    const path = findProgram(castxml.programs);
    show('castxml', { isUsable: path !== undefined, detail: path ?? 'not found' });
  }

  const packages = missingRequirements(['build', ...groups]).map(describeRequirement);
  if (packages.length > 0) report(['These are not installed:', ...packages].join('\n'));
  if (packages.length > 0 || !hasQml || !probed.every((name) => findings.get(name)?.isUsable)) {
    throw new Failure(
      'Something is missing. On Debian 12 and 13, `qtnode setup` provides it. To use a Qt or a ' +
        'libnode of your own, set CMAKE_PREFIX_PATH or LibNode_ROOT.',
    );
  }
  report('Nothing is missing');
}
