/** What loading code needs from outside. The runtime asks C++, and a Worker has it from its parent. */
export interface Surroundings {
  baseDirectory: string;
  hasResource(path: string): boolean;
  readResource(path: string): string;
}

/** Filled in before the thread loads any code. */
export const surroundings = {} as Surroundings;
