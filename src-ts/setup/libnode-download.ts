import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fillAtomically } from './atomic-folder';
import { installedPackages } from './dpkg';
import { libnodePackages } from './libnode-packages';
import { PrivateApt } from './private-apt';
import { report } from './report';
import { run } from './run';

/** Unpacks Debian's libnode into `target`. Installing it would remove a NodeSource Node. */
export function downloadLibnode(target: string): void {
  report(`Fetching libnode into ${target}`);
  fillAtomically(target, (folder, scratch) => {
    const apt = new PrivateApt(scratch);
    apt.update();
    const packages = libnodePackages((names) => apt.depends(names), installedPackages());
    report(`Downloading, without installing: ${packages.join(' ')}`);
    apt.download(packages, scratch);
    report('Unpacking libnode');
    for (const archive of readdirSync(scratch).filter((name) => name.endsWith('.deb'))) {
      run(['dpkg-deb', '--extract', join(scratch, archive), folder]);
    }
  });
}
