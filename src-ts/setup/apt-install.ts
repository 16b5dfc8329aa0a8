import { dpkgWasInterrupted } from './dpkg';
import { findProgram } from './find-program';
import { Failure, report } from './report';
import { attempt, run, type Command } from './run';

// --no-remove makes apt give up where it would remove a package, such as the user's Node.
const install = ['apt-get', 'install', '--no-remove', '--no-install-recommends'];
const unattended = ['--yes', '-o', 'DPkg::Lock::Timeout=300'];

function rootPrefix(packages: readonly string[]): Command {
  // sudo clears the environment, so the variable goes on the command line.
  const environment = ['env', 'DEBIAN_FRONTEND=noninteractive'];
  if (process.getuid?.() === 0) return environment;

  const byHand = `Run this as root, then try again:\n  apt-get update && ${[...install, ...packages].join(' ')}`;
  if (!findProgram(['sudo'])) {
    throw new Failure(`System packages are missing, and sudo is not installed. ${byHand}`);
  }
  report('That takes root, so sudo may ask for your password');
  if (!attempt(['sudo', 'true'])) {
    throw new Failure(`System packages are missing, and sudo refused. ${byHand}`);
  }
  return ['sudo', ...environment];
}

/** Installs Debian packages, first finishing any installation that was interrupted. */
export function aptInstall(packages: readonly string[]): void {
  report(`Installing system packages: ${packages.join(' ')}`);
  const asRoot = rootPrefix(packages);

  if (!attempt([...asRoot, 'apt-get', 'update'])) {
    report('Some package lists could not be updated. Going on with those that are there');
  }
  if (dpkgWasInterrupted()) {
    report('Finishing an interrupted installation');
    // This fails on packages that are half unpacked or lack a dependency, which apt then fetches.
    attempt([...asRoot, 'dpkg', '--configure', '--pending']);
    run([...asRoot, ...install, ...unattended, '--fix-broken']);
  }
  run([...asRoot, ...install, ...unattended, ...packages]);
}
