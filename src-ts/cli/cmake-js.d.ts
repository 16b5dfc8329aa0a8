// cmake-js ships no types. This is the part that qtnode uses.
declare module 'cmake-js' {
  export interface Options {
    directory: string;
    out: string;
    config: string;
    generator?: string;
    target?: string;
    extraCMakeArgs?: string[];
    isNodeApi?: boolean;
    noLog?: boolean;
  }

  export class CMake {
    constructor(options: Options);
    configure(): Promise<void>;
    build(): Promise<void>;
  }
}
