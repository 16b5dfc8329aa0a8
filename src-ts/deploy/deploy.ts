import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fillAtomically } from '../setup/atomic-folder';
import { findProgram } from '../setup/find-program';
import { Failure, report } from '../setup/report';
import { requirements } from '../setup/requirements';
import { Assembly } from './assembly';
import type { Description } from './description';
import { isCrossCompiled } from './elf';
import { checkArchiveIsOurs, checkFolderIsOurs, filesIn, sizeOf, writeArchive } from './output';
import { checkSingleFileIsOurs, writeSingleFile } from './single-file';
import { Stage } from './stage';

/** What overrides the arguments of qtnode_deploy. */
export interface DeployOptions {
  readonly destination?: string;
  readonly archive?: boolean;
}

export function checkSystemCanDeploy(): void {
  if (process.platform === 'linux') return;
  throw new Failure(
    "qtnode deploys on Linux only. Use Qt's windeployqt or macdeployqt, and put libnode, " +
      'qtnode-node and the unbundled npm packages beside the program.',
  );
}

function checkTools(): void {
  for (const { title, programs, packages } of requirements.deploy)
    if (!findProgram(programs))
      throw new Failure(`Deploying needs ${title}. On Debian, install ${packages.join(' ')}.`);
}

/** Makes the folder, its archive and the single file for a target that has been built. Throws Failure. */
export function deploy(project: Description, name: string, options: DeployOptions = {}): void {
  checkSystemCanDeploy();
  checkTools();
  const target = project.targets.find((target) => target.name === name);
  if (!target) throw new Failure(`${name} is not a program or plugin of the project.`);
  if (!existsSync(target.binary)) throw new Failure(`${target.binary} has not been built.`);
  // Even for this kind of machine, it has been linked against other libraries than those found here.
  if (project.isCrossBuild)
    throw new Failure(
      `${name} comes from a cross build, which cannot be deployed. Build and deploy on the system ` +
        'that it is for, or in a container for that.',
    );
  if (isCrossCompiled(target.binary))
    throw new Failure(
      `${target.binary} is for another kind of machine. Build and deploy on one of that kind, ` +
        'or in a container for it.',
    );

  const given = resolve(options.destination ?? target.options.destination);
  mkdirSync(dirname(given), { recursive: true });
  const folder = join(realpathSync(dirname(given)), basename(given));
  const archive = `${folder}.tar.gz`;
  const singleFile = `${folder}.run`;
  const isArchived = options.archive ?? target.options.archive;
  checkFolderIsOurs(folder);
  if (isArchived) checkArchiveIsOurs(project.cmake, archive);
  if (isArchived && target.isProgram) checkSingleFileIsOurs(singleFile);

  // Other users must be able to enter its folders, whatever this one's mask is.
  process.umask(0o022);
  fillAtomically(folder, (partial, scratch) => {
    const stage = new Stage(partial, [folder, archive, singleFile, dirname(partial)]);
    new Assembly(stage, project, target, scratch).fill();
  });
  const files = filesIn(folder).map((place) => join(folder, place));
  report(`Deployed ${name} to ${folder} (${sizeOf(files)})`);
  if (!isArchived) return;
  writeArchive(project.cmake, folder, archive);
  report(`Packed it as ${archive} (${sizeOf([archive])})`);
  if (!target.isProgram) return;
  writeSingleFile(basename(target.binary), folder, archive, singleFile);
  report(`Made ${singleFile}, one file to download and run (${sizeOf([singleFile])})`);
}
