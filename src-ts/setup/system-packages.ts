import { aptInstall } from './apt-install';
import { isSupportedDebian } from './debian-release';
import { installedPackages } from './dpkg';
import { findProgram } from './find-program';
import { Failure } from './report';
import { requirements, type Group, type Requirement } from './requirements';

function installsPackages(): boolean {
  return isSupportedDebian() && !process.env.QTNODE_NO_APT_INSTALL;
}

/** What the groups lack. Where the set-up installs, each names only its missing packages. */
export function missingRequirements(groups: readonly Group[]): Requirement[] {
  const needed = [...new Set(groups.flatMap((group) => requirements[group]))];
  if (!installsPackages()) return needed.filter(({ programs }) => !findProgram(programs));
  const installed = installedPackages();
  return needed
    .map((each) => ({ ...each, packages: each.packages.filter((name) => !installed.has(name)) }))
    .filter(({ packages }) => packages.length > 0);
}

/** A requirement, as a line of a list. */
export function describeRequirement({ title, packages }: Requirement): string {
  return `  - ${title} (on Debian: ${packages.join(' ')})`;
}

/** Installs what the groups lack on Debian. Elsewhere it says what to install. */
export function ensureSystemPackages(groups: readonly Group[]): void {
  const missing = missingRequirements(groups);
  if (missing.length === 0) return;
  if (!installsPackages()) {
    const lines = missing.map(describeRequirement);
    throw new Failure(['Install these, then try again:', ...lines].join('\n'));
  }
  aptInstall(missing.flatMap(({ packages }) => packages));
}
