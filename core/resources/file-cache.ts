import type { AsyncFileSource, DirectoryEntry, FileFailure, FileSource } from '../text/file-source';

/**
 * Lets the synchronous compilers run on an asynchronous disk. What is not cached yet reads as missing
 * and is fetched meanwhile; `settle` repeats the work until it has asked for nothing new.
 */
export class FileCache implements FileSource {
  private readonly texts = new Map<string, string | FileFailure>();
  private readonly listings = new Map<string, readonly DirectoryEntry[]>();
  private readonly fetches = new Map<string, Promise<void>>();

  constructor(private readonly disk: AsyncFileSource) {}

  /** Whether an answer given so far was provisional. */
  get isLoading(): boolean {
    return this.fetches.size > 0;
  }

  readText(path: string): string | FileFailure {
    const known = this.texts.get(path);
    if (known !== undefined) return known;
    this.fetch(`text ${path}`, async () => {
      const failed = (error: unknown): FileFailure => ({
        failure: 'unreadable',
        message: `${path} could not be read: ${String(error)}`,
      });
      this.texts.set(path, await this.disk.readText(path).catch(failed));
    });
    return { failure: 'missing', message: `${path} is still loading.` };
  }

  list(directory: string): readonly DirectoryEntry[] {
    const known = this.listings.get(directory);
    if (known) return known;
    this.fetch(`list ${directory}`, async () => {
      this.listings.set(directory, await this.disk.list(directory).catch(() => []));
    });
    return [];
  }

  async settle<Result>(work: (files: FileSource) => Result): Promise<Result> {
    for (;;) {
      const result = work(this);
      if (!this.isLoading) return result;
      await Promise.all(this.fetches.values());
    }
  }

  private fetch(key: string, load: () => Promise<void>): void {
    if (this.fetches.has(key)) return;
    this.fetches.set(
      key,
      load().finally(() => this.fetches.delete(key)),
    );
  }
}
