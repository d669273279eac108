import type { ProjectStatus } from '../../core/host/host';
import { FileCache } from '../../core/resources/file-cache';
import { hasListingChanged } from '../../core/resources/listing-change';
import type { Environment, Project } from '../../core/resources/project';
import { isInOpenFolder } from '../../core/resources/trust';
import type { AsyncFileSource } from '../../core/text/file-source';
import { host } from '../host/host';
import { listTogether } from './list-together';

let lastId = 0;

/** The text of a file that is open in a tab, saved or not. */
export type OpenText = (path: string) => string | undefined;

/** A document's project and what it has read there. When any of that changes, a new one takes its place. */
export class ProjectEnvironment implements Environment {
  readonly id = ++lastId;
  readonly project: Project;
  /** The disk under the project's trust rules, with nothing remembered. Open tabs outrank their files. */
  readonly disk: AsyncFileSource;
  readonly files: FileCache;
  private readonly comparisons: (() => Promise<boolean>)[] = [];

  static async load(documentPath: string, openText: OpenText): Promise<ProjectEnvironment> {
    return new ProjectEnvironment(documentPath, await host.projectOf(documentPath), openText);
  }

  private constructor(
    readonly documentPath: string,
    readonly status: ProjectStatus,
    openText: OpenText,
  ) {
    this.project = status.project;
    this.disk = {
      readText: async (path) => {
        const open = openText(path);
        if (open !== undefined && isInOpenFolder(this.project, path)) return open;
        // That a file is open in a tab does not make it this project's to read.
        const stored = await host.readText(documentPath, path);
        return typeof stored === 'string' ? (open ?? stored) : stored;
      },
      readBytes: (path) => host.readBytes(documentPath, path),
      list: listTogether(documentPath),
    };
    this.files = new FileCache({
      ...this.disk,
      readText: (path) => this.remember(() => this.disk.readText(path)),
      list: async (directory) => {
        const entries = await this.disk.list(directory);
        this.comparisons.push(() =>
          hasListingChanged((folder) => this.disk.list(folder), directory, entries),
        );
        return entries;
      },
    });
    this.compareLater(() => host.projectOf(documentPath), status);
  }

  /** Asks everything again, and tells whether any answer differs. */
  async isOutdated(): Promise<boolean> {
    return (await Promise.all(this.comparisons.map((differs) => differs()))).includes(true);
  }

  private async remember<Answer>(question: () => Promise<Answer>): Promise<Answer> {
    const answer = await question();
    this.compareLater(question, answer);
    return answer;
  }

  private compareLater<Answer>(question: () => Promise<Answer>, answer: Answer): void {
    this.comparisons.push(async () => JSON.stringify(await question()) !== JSON.stringify(answer));
  }
}
