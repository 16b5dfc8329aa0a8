import { findProgram } from '../setup/find-program';
import { Failure } from '../setup/report';
import type { Requirement } from '../setup/requirements';

/** The path of a tool that the set-up has provided. Its name differs between systems. */
export function systemProgram({ programs }: Requirement): string {
  const path = findProgram(programs);
  if (!path) throw new Failure(`None of these programs was found: ${programs.join(', ')}`);
  return path;
}
