import { appendFileSync, existsSync, readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { repliesFile, type Reply, type Version, versionFile } from './protocol';

/** The runtime's end of the folder that it shares with `qtnode dev`. */
export class Channel {
  constructor(private readonly folder: string) {}

  read(moduleName: string): Version | undefined {
    const path = join(this.folder, versionFile(moduleName));
    return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Version) : undefined;
  }

  /** Calls `listener` with each version after `first`. */
  follow(moduleName: string, first: Version, listener: (version: Version) => void): void {
    let { serial } = first;
    const look = (): void => {
      const version = this.read(moduleName);
      if (!version || version.serial === serial) return;
      serial = version.serial;
      listener(version);
    };
    watch(this.folder, (_, name) => name === versionFile(moduleName) && look());
    // One may have come while the first was running.
    setImmediate(look);
  }

  send(reply: Reply): void {
    appendFileSync(join(this.folder, repliesFile), `${JSON.stringify(reply)}\n`);
  }
}
