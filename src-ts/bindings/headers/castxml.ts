import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { BindingSettings } from '../settings';

export class HeaderError extends Error {}

const ownHeaders = resolve(__dirname, '../../../include');

/** Qt has these macros for tools. They keep what only moc would see. */
export const annotations = [
  '#define QT_ANNOTATE_ACCESS_SPECIFIER(x) __attribute__((annotate(#x)))',
  '#define QT_ANNOTATE_FUNCTION(x) __attribute__((annotate(#x)))',
  '#define QTNODE_JOIN_NOW(a, b) a##b',
  '#define QTNODE_JOIN(a, b) QTNODE_JOIN_NOW(a, b)',
  '#define QT_ANNOTATE_CLASS(kind, ...) using QTNODE_JOIN(qtnode_##kind##_, __COUNTER__) ' +
    '__attribute__((annotate(#__VA_ARGS__))) = void;',
  '#define QT_ANNOTATE_CLASS2(kind, first, second) QT_ANNOTATE_CLASS(kind, second)',
];

/** Returns Clang's errors, which are none if it has understood the source. */
function run(settings: BindingSettings, file: string, source: string, options: string[]): string {
  writeFileSync(file, source);
  const flags = [
    '-std=c++17',
    '-fPIC',
    ...settings.flags,
    `-I${ownHeaders}`,
    '-w',
    '-fno-caret-diagnostics',
  ];
  // With no --castxml-cc-gnu, since posing as g++ breaks Qt's constexpr type names.
  const { status, stderr, error } = spawnSync(settings.castxml, [...options, ...flags, file], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  rmSync(file);
  if (error) throw new HeaderError(`${settings.castxml} cannot be run: ${error.message}`);
  return status === 0 ? '' : stderr || 'castxml has crashed';
}

/** castxml's account of the source. */
export function describeSource(settings: BindingSettings, folder: string, lines: string[]): string {
  const output = join(folder, 'headers.xml');
  const source = `${[...annotations, ...lines].join('\n')}\n`;
  const errors = run(settings, join(folder, 'headers.cpp'), source, [
    '--castxml-output=1',
    '-o',
    output,
  ]);
  if (errors)
    throw new HeaderError(
      `the headers of qtnode/${settings.module.name} cannot be read:\n${errors}`,
    );
  const xml = readFileSync(output, 'utf8');
  rmSync(output);
  return xml;
}

export interface CompileError {
  message: string;
  /** The indexes of the lines that have led to it, from the innermost template outwards. */
  rows: number[];
}

export function errorsIn(
  settings: BindingSettings,
  folder: string,
  lines: string[],
): CompileError[] {
  const [file, unused] = [join(folder, 'trial.cpp'), join(folder, 'trial.xml')];
  // Only when it is to write something does castxml 0.5 look inside the templates that are used.
  const options = ['--castxml-output=1', '--castxml-start', 'qtnode_nothing', '-o', unused];
  options.push('-ferror-limit=0', '-ftemplate-backtrace-limit=0', '-fno-spell-checking');
  const output = run(settings, file, `${lines.join('\n')}\n`, options);
  rmSync(unused, { force: true });
  const errors: CompileError[] = [];
  for (const line of output.split('\n')) {
    const [, place, row, severity, message] =
      /^(.*?):(\d+):\d+: (?:fatal )?(error|note): (.*)/.exec(line) ?? [];
    if (severity === 'error')
      errors.push({
        message: place === file ? message : `${message} (${basename(place)}:${row})`,
        rows: [],
      });
    if (place === file) errors.at(-1)?.rows.push(Number(row) - 1);
  }
  if (output && errors.length === 0)
    throw new HeaderError(`castxml has failed:\n${output.slice(0, 4000)}`);
  return errors;
}
