/** What the built-in functions remember in one run. The clipboard and the storage are not the user's. */
export class LibraryState {
  clipboard: string | null = null;
  readonly localStorage = new Map<string, string>();
  /** Without srand(), every run draws the same numbers, as in Genero. */
  randomSeed = 1;
  temporaryNameCount = 0;
  /** The names that each os.Path.dirOpen() has still to give. */
  readonly listings: string[][] = [];
  directoryMask = 0;
  isDirectoryReversed = false;
}
