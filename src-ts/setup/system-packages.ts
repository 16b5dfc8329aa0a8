import { aptInstall } from './apt-install';
import { isSupportedDebian } from './debian-release';
import { installedPackages } from './dpkg';
import { findProgram } from './find-program';
import { Failure } from './report';
import { requirements, type Group, type Requirement } from './requirements';

function installMissing(needed: readonly Requirement[]): void {
  const installed = installedPackages();
  const missing = needed.flatMap(({ packages }) => packages).filter((name) => !installed.has(name));
  if (missing.length > 0) aptInstall(missing);
}

function checkPresent(needed: readonly Requirement[]): void {
  const lines = needed
    .filter(({ programs }) => !findProgram(programs))
    .map(({ title, packages }) => `  - ${title} (on Debian: ${packages.join(' ')})`);
  if (lines.length > 0) throw new Failure(['Install these, then try again:', ...lines].join('\n'));
}

/** Installs what the groups lack on Debian. Elsewhere it says what to install. */
export function ensureSystemPackages(groups: readonly Group[]): void {
  const needed = [...new Set(groups.flatMap((group) => requirements[group]))];
  if (isSupportedDebian() && !process.env.QTNODE_NO_APT_INSTALL) installMissing(needed);
  else checkPresent(needed);
}
