import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, machine, totalmem } from 'node:os';
import ts from 'typescript';
import { about } from './native-program';

export function describeMachine(): string {
  const { qt, libnode, compiler } = about();
  const release = readFileSync('/etc/os-release', 'utf8');
  const system = /^PRETTY_NAME="?([^"\n]*)/m.exec(release)?.[1] ?? 'Linux';
  const memory = Math.round(totalmem() / 2 ** 30);
  return [
    `Hardware: ${cpus()[0].model}, ${availableParallelism()} ${machine()} cores, ${memory} GB.`,
    `Software: ${system}, Qt ${qt}, libnode ${libnode}, ${compiler}.`,
    `The generator and tsc ${ts.version} run on Node ${process.versions.node}.`,
  ].join('\n');
}
