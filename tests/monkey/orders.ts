/** What run.ts tells the monkey. */
export interface Orders {
  seed: number;
  /** A regular expression for the names of the classes to play with. */
  only: string;
  /** The number of the episode to begin with. */
  first: number;
  /** In the form of left-out.ts. */
  skipped: string[];
}
