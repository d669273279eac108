import { isWithin } from '../../core/host/is-within';
import { useWorkspace, type Workspace } from '../workspace/workspace';

/** The folder that the user opened, or else the project of the document in front. */
export function projectFolder(
  { folder, active, startFolder = '/' }: Workspace = useWorkspace.getState(),
): string {
  return folder ?? active?.state.environment.project.root ?? startFolder;
}

export function shortName(folder: string, path: string): string {
  return isWithin(folder, path) ? path.slice(folder.length).replace(/^\//, '') : path;
}

/** The paths that hold every word of the query, first those whose own name starts with it. */
export function matching(paths: readonly string[], query: string): string[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const found = paths.filter((path) => words.every((word) => path.toLowerCase().includes(word)));
  const starts = (path: string): boolean =>
    path.toLowerCase().startsWith(words[0] ?? '', path.lastIndexOf('/') + 1);
  return [...found.filter(starts), ...found.filter((path) => !starts(path))];
}
