import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { declarationsOf, reportBeside } from '../bindings-build/bound-modules';
import { describeReports } from '../bindings-build/report-text';
import { Failure } from '../setup/report';
import { parseBuildOptions } from './build-options';
import { buildProject, findProject } from './project';

/** The file that declares each target's bindings, by the target's name. */
function boundTargets(buildFolder: string): Map<string, string> {
  const list = readFileSync(join(buildFolder, '_qtnode', 'bindings.txt'), 'utf8');
  return new Map(Array.from(list.matchAll(/^([^=\n]+)=(.*)$/gm), ([, name, path]) => [name, path]));
}

/** `qtnode bindings` */
export function bindings(args: string[]): void {
  const { options, rest } = parseBuildOptions(args, 1);
  const project = findProject(process.cwd());
  buildProject(project, { ...options, target: 'qtnode_all_bindings' });

  const targets = boundTargets(resolve(project.root, options.buildFolder));
  if (targets.size === 0)
    throw new Failure(`The project in ${project.root} does not call qtnode_add_bindings.`);
  const { target } = options;
  if (target !== undefined && !targets.has(target))
    throw new Failure(`${target} has no bindings. These have: ${[...targets.keys()].join(', ')}.`);
  const indexes = target === undefined ? [...targets.values()] : [targets.get(target)!];
  const reports = [...new Set(indexes.flatMap(declarationsOf))].map(reportBeside);

  const wanted = rest.at(0)?.replace(/^qtnode\//, '');
  const chosen = reports.filter(({ module }) => module === (wanted?.toLowerCase() ?? module));
  if (chosen.length === 0) {
    const names = reports.map(({ module }) => module).join(', ');
    throw new Failure(`No module named ${wanted} is bound. These are: ${names}.`);
  }
  console.log(describeReports(chosen));
}
