import { parseDevOptions } from '../dev/arguments';
import { bindings } from './bindings';
import { build } from './build';
import { deploy } from './deploy';
import { doctor } from './doctor';
import { generate } from './generate';
import { newProject } from './new';
import { run } from './run';
import { setup } from './setup';

export interface Command {
  /** What follows the command's name. */
  readonly usage: string;
  readonly summary: string;
  readonly options?: Readonly<Record<string, string>>;
  readonly run: (args: string[]) => void | Promise<void>;
}

const cmakeOptions = {
  '--target <name>': 'Take this CMake target alone',
  '-D <name>=<value>': 'Set a CMake variable. May be repeated',
};

const buildOptions = {
  '--debug': 'Make a Debug build, in build-debug/',
  '--build-dir <folder>': 'Build there, relative to the project. Default: build',
  ...cmakeOptions,
};

/** Loaded late: it brings the TypeScript compiler, which nothing else should wait for. */
function dev(args: string[]): Promise<void> {
  // A mistake in the arguments is shown without that wait.
  parseDevOptions(args);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- import() cannot load .ts
  return (require('../dev/command') as typeof import('../dev/command')).dev(args);
}

export const commands: Readonly<Record<string, Command>> = {
  new: {
    usage: '<folder> [--widgets]',
    summary: 'Make a Qt Quick project with a TypeScript backend',
    options: { '--widgets': 'Make a Qt Widgets project, all in TypeScript' },
    run: newProject,
  },
  dev: {
    usage: '[--inspect[=port]] [options]',
    summary: 'Run the program, and reload what you save',
    options: {
      '--inspect[=port]': 'Let a debugger attach at 127.0.0.1. Default: 9229',
      '--build-dir <folder>': 'Build there, relative to the project. Default: build-dev',
      ...cmakeOptions,
    },
    run: dev,
  },
  build: {
    usage: '[options]',
    summary: 'Set up what is missing, and build the project',
    options: buildOptions,
    run: build,
  },
  run: {
    usage: '[options] [-- arguments]',
    summary: 'Build, then run the program with the arguments',
    options: buildOptions,
    run,
  },
  deploy: {
    usage: '[options]',
    summary: 'Build, then make one file and a folder that run without Qt or Node',
    options: {
      '--out <folder>': 'Deploy there. Default: deploy/<target> in the build folder',
      '--no-archive': 'Make the folder alone',
      ...buildOptions,
      '--target <name>': 'The program or QML plugin to deploy',
    },
    run: deploy,
  },
  bindings: {
    usage: '[module] [options]',
    summary: 'List what qtnode_add_bindings leaves out, and why',
    options: buildOptions,
    run: bindings,
  },
  generate: {
    usage: '<file> [options]',
    summary: 'Write the C++ for a TypeScript file, for a build without CMake',
    options: {
      '--out <folder>': 'Write there',
      '--namespace <name>': 'The C++ namespace, which also names the files',
      '--uri <uri>': 'Also make it a QML module',
      '--external <package>': 'Leave it out of the bundle. May be repeated',
      '--budget <members>': 'Limit what is generated of packages',
      '--qmake <program>': 'Use the Qt of this qmake',
      '--host-types <file.d.ts>': "Declare the host's objects there, from the options that follow",
      '--object <name>=<class>': 'An object that the host exposes',
      '--class [<name>=]<class>': 'A class that the host registers',
      '--form <file.ui>': 'A Designer form',
      '--header <file>': 'A file that declares classes of the host',
      '--moc-option=<option>': 'An include path or a definition that moc needs for those',
    },
    run: generate,
  },
  setup: {
    usage: '',
    summary: 'Provide the compiler, CMake, Ninja, Qt and libnode',
    run: setup,
  },
  doctor: {
    usage: '',
    summary: 'Report what a build would use, and what is missing',
    run: doctor,
  },
};
