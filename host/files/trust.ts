import { isWithin } from '../../core/host/is-within';
import { levelsDown, levelsUp } from '../../core/resources/nearby';
import { realPath, withAncestors } from './paths';

/** One deeper than the search for resources goes, for the folder of a language. */
const deepestResource = levelsDown + 1;

export type Access = 'everything' | 'resources' | 'nothing';

const shareOf = (path: string): string | undefined => /^\/\/[^/]+\/[^/]+/.exec(path)?.[0].toLowerCase();

/** What the files of one project may make Formwright read. */
export class Trust {
  private readonly open: readonly string[];
  private readonly neighbourhoods: readonly string[];
  private readonly shares: readonly (string | undefined)[];

  /** `allowed` comes from the user, never from the project's own settings. */
  constructor(root: string, allowed: readonly string[]) {
    const realRoot = realPath(root);
    this.open = [realRoot, ...allowed.map((folder) => realPath(folder))];
    this.neighbourhoods = withAncestors(realRoot).slice(1, 1 + levelsUp);
    this.shares = [root, ...allowed, ...this.open].map(shareOf);
  }

  /** Where a path leads. Merely looking at a network share makes Windows log in to it, so a foreign one is left as it is. */
  locate(path: string): string {
    const share = shareOf(path);
    return share && !this.shares.includes(share) ? path : realPath(path);
  }

  /** `real` has its links resolved. */
  accessTo(real: string, kind: 'file' | 'folder'): Access {
    if (this.open.some((folder) => isWithin(folder, real))) return 'everything';
    const isNear = this.neighbourhoods.some((folder) => {
      const steps = real.slice(folder.length).split('/').filter(Boolean);
      const depth = kind === 'file' ? steps.length - 1 : steps.length;
      return (
        isWithin(folder, real) && depth <= deepestResource && !steps.some((step) => step.startsWith('.'))
      );
    });
    return isNear ? 'resources' : 'nothing';
  }
}
