import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { Failure } from '../setup/report';
import { clangTidy } from '../setup/requirements';
import { buildFolder } from './build';
import { sourceFiles } from './source-files';
import { systemProgram } from './system-program';

interface Command {
  file: string;
  command: string;
}

const databaseFolder = join(buildFolder, 'clang-tidy');

/** Keeps one command for each source, as clang-tidy runs once for each command that it finds. */
function writeDatabase(): string[] {
  const original = join(buildFolder, 'compile_commands.json');
  if (!existsSync(original)) throw new Failure(`${original} is missing: the build must configure.`);
  const commands = JSON.parse(readFileSync(original, 'utf8')) as Command[];
  // A unity file stands for the sources that it includes.
  const compiled = (source: string) => (entry: Command) =>
    entry.file === source ||
    (entry.file.includes('/Unity/') && readFileSync(entry.file, 'utf8').includes(`"${source}"`));
  const kept = [
    ...new Set(sourceFiles('.cpp').flatMap((source) => commands.find(compiled(source)) ?? [])),
  ];
  if (kept.length === 0) throw new Failure(`${original} names none of the project's sources.`);
  // clang cannot read the header that GCC has precompiled.
  for (const entry of kept)
    entry.command = entry.command.replace(/-Winvalid-pch -include ("[^"]*"|\S+)/, '');
  mkdirSync(databaseFolder, { recursive: true });
  writeFileSync(join(databaseFolder, 'compile_commands.json'), JSON.stringify(kept));
  return kept.map(({ file }) => file);
}

function tidy(file: string): Promise<boolean> {
  const root = packageRoot.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  const args = [
    '--quiet',
    `--config-file=${join(packageRoot, '.clang-tidy')}`,
    `-p=${databaseFolder}`,
    `--header-filter=^${root}/(include|src-cpp|examples|tests)/`,
    `--exclude-header-filter=^${root}/tests/(.*/)?(expected|invalid)/`,
    // The commands were written for GCC.
    '--extra-arg=-Wno-unknown-warning-option',
    file,
  ];
  return new Promise((resolve) => {
    execFile(systemProgram(clangTidy), args, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      console.log(`${error ? 'FAILED' : 'ok'} ${relative(packageRoot, file)}`);
      if (error) process.stdout.write(stdout + stderr);
      resolve(!error);
    });
  });
}

/** Runs clang-tidy over the sources that the build compiles, one file on each core. */
export async function runClangTidy(): Promise<boolean> {
  const queue = writeDatabase().values();
  let passed = true;
  const work = async () => {
    for (const file of queue) if (!(await tidy(file))) passed = false;
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return passed;
}
