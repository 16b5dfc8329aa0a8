import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { generateModule } from '../../src-ts/commands/module';
import { deploy } from '../../src-ts/deploy/deploy';
import { readDescription } from '../../src-ts/deploy/description';
import { formatProblem } from '../../src-ts/model/problem';
import { scratchFolder } from '../setup/scratch-folder';

const build = readDescription(process.argv[2], process.argv[3]);
const host = build.targets.find(({ name }) => name === 'bundle_host')!;

/** What index.ts prints. */
export interface Outcome {
  value?: unknown;
  error?: string;
  loadsAtOnce: boolean;
}

export function outputOf(program: string, args: string[], cwd = '/'): string {
  const options = { cwd, encoding: 'utf8', timeout: 120_000 } as const;
  const { status, stdout, stderr } = spawnSync(program, args, options);
  assert.is(status, 0, stderr + stdout);
  return stdout;
}

/** The files of a package with a manifest, under `folder`. */
export function npmPackage(
  folder: string,
  files: Record<string, string>,
  manifest = {},
): Record<string, string> {
  const name = folder.split('/').at(-1);
  const all = { ...files, 'package.json': JSON.stringify({ name, version: '1.0.0', ...manifest }) };
  return Object.fromEntries(Object.entries(all).map(([path, text]) => [`${folder}/${path}`, text]));
}

/** A module that has been generated, and whose `check` can be run on libnode. */
export class Generated {
  private constructor(
    readonly out: string,
    readonly problems: string[],
  ) {}

  static async from(
    folder: string,
    external: string[] = [],
    entry = 'index.ts',
  ): Promise<Generated> {
    const out = scratchFolder();
    const options = { entry: join(folder, entry), namespace: 'demo', qml: false, external, out };
    return new Generated(out, (await generateModule(options)).map(formatProblem));
  }

  /** Its base directory has no packages in or above it. */
  run(): Outcome {
    return JSON.parse(outputOf(host.binary, [join(this.out, 'demo.js'), scratchFolder()]));
  }

  /** The result of a run that must have no warning and no error. */
  value(): unknown {
    assert.equal(this.problems, []);
    const { value, error } = this.run();
    assert.is(error, undefined, error);
    return value;
  }

  /** Deploys the host with this module's packages, and returns what runs it there. */
  deploy(): () => Outcome {
    const destination = join(scratchFolder(), 'deployed');
    const targets = [{ ...host, bundles: [this.out] }];
    deploy({ ...build, targets }, host.name, { destination, archive: false });
    const launcher = join(destination, 'bin', host.name);
    return () => JSON.parse(outputOf(launcher, [join(this.out, 'demo.js')]));
  }
}

/** What `check` of an ES module gives in the Node that runs the tests. */
export function inPlainNode(folder: string, file: string): unknown {
  const script = `import('./${file}').then((m) => m.check()).then(JSON.stringify).then(console.log)`;
  return JSON.parse(outputOf(process.execPath, ['-e', script], folder));
}
