import { services } from './services';

/** The runtime's side of `resources`. Its paths are written `/folder/file`. */
export interface ResourceServices {
  exists(path: string): boolean;
  /** Undefined unless it is a file. */
  read(path: string): Uint8Array | undefined;
  /** Undefined unless it is a folder. */
  list(path: string): string[] | undefined;
  import(path: string): Promise<Record<string, unknown>>;
  require(path: string): unknown;
}

/** `:/a/b` or `qrc:/a/b`. Only a URL object is percent-decoded. */
export type ResourceName = string | URL;

function pathOf(name: ResourceName): string {
  const isUrl = name instanceof URL && name.protocol === 'qrc:';
  const text = isUrl ? `:${decodeURIComponent(name.pathname)}` : String(name);
  const path = /^(?:qrc)?:(\/.*)/s.exec(text)?.[1];
  if (path !== undefined) return path;
  const message = `a resource's name starts with ':/' or 'qrc:/', which '${text}' does not`;
  throw Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARG_VALUE' });
}

/** The runtime's side, for work on the resource `name`. */
function system(name: ResourceName): ResourceServices {
  const found = services()?.resources;
  if (found) return found;
  const message = `cannot reach '${name}': Qt's resources are not available in plain Node or a Worker`;
  throw Object.assign(new Error(message), { code: 'ERR_QTNODE_NO_HOST' });
}

/** Throws as `node:fs` would, for a resource that is missing or of the other kind. */
function refuse(name: ResourceName, otherKind: [code: string, problem: string]): never {
  const [code, problem] = resources.exists(name) ? otherKind : ['ENOENT', 'no such resource'];
  throw Object.assign(new Error(`${code}: ${problem}, '${name}'`), { code, path: String(name) });
}

/** The files in Qt's resource system. Each function throws in plain Node and in a Worker. */
export const resources = {
  /** Whether there is such a file or folder. */
  exists(name: ResourceName): boolean {
    return system(name).exists(pathOf(name));
  },

  /** A copy of a file's content. */
  read(name: ResourceName): Uint8Array {
    return system(name).read(pathOf(name)) ?? refuse(name, ['EISDIR', 'the resource is a folder']);
  },

  /** A file's content as UTF-8, without any byte-order mark. */
  readText(name: ResourceName): string {
    return new TextDecoder().decode(resources.read(name));
  },

  /** The names of the files and folders in a folder, sorted. */
  list(name: ResourceName): string[] {
    return system(name).list(pathOf(name)) ?? refuse(name, ['ENOTDIR', 'the resource is a file']);
  },

  /** As `import()`, which in a bundled module reaches a resource only by a literal name. */
  async import<Exports = Record<string, unknown>>(name: ResourceName): Promise<Exports> {
    return (await system(name).import(pathOf(name))) as Exports;
  },
};

/** What the bundler makes of a CommonJS or JSON resource, which needs no `await`. */
export function requireResource(name: string): unknown {
  return system(name).require(pathOf(name));
}
