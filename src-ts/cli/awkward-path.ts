import { report } from '../setup/report';

/** Says so if the build tools cannot cope with a folder's path, since their own errors do not. */
export function warnOfAwkwardPath(folder: string): void {
  const fatal = /[;|\\]/.exec(folder)?.[0];
  // Ninja 1.11 ends a path at these when it reads the compiler's list of headers.
  const slow = /['"&*?<>`^]/.exec(folder)?.[0];
  if (!fatal && !slow) return;
  const effect = fatal ? 'CMake and Ninja cannot build' : 'Ninja may compile everything each time';
  report(`Warning: with ${fatal ?? slow} in its path, ${effect} in ${folder}. Rename or move it.`);
}
