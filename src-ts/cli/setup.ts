import { report } from '../setup/report';
import { setUp } from '../setup/set-up';
import { parseArguments } from './arguments';
import { bindingGroupsOf } from './binding-needs';
import { projectAround } from './project';
import { ensureQmlModules } from './qml-modules';

/** `qtnode setup` */
export function setup(args: string[]): void {
  parseArguments(args, {});
  const project = projectAround(process.cwd());
  const libnode = setUp(...bindingGroupsOf(project));
  if (project) ensureQmlModules(project);
  report(`Ready, with ${libnode}`);
}
