import type { DirectoryEntry } from '../../core/text/file-source';
import { host } from '../host/host';

type Listing = readonly DirectoryEntry[];

/** Lists folders for a document. The search for a schema asks for hundreds at once, and those share one call. */
export function listTogether(document: string): (directory: string) => Promise<Listing> {
  let batch: { directories: string[]; listings: Promise<readonly Listing[]> } | undefined;
  const send = (): Promise<readonly Listing[]> => {
    const directories = batch?.directories ?? [];
    batch = undefined;
    return host.listEach(document, directories);
  };
  return async (directory) => {
    const { directories, listings } = (batch ??= { directories: [], listings: Promise.resolve().then(send) });
    const index = directories.push(directory) - 1;
    return (await listings)[index] ?? [];
  };
}
