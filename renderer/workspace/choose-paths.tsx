import type { PathQuestion } from '../../core/host/desktop';
import { host } from '../host/host';
import { showModal } from '../ui/modals';
import { FileDialog } from './file-dialog';

/** Asks with the system's dialog where there is one, else in the page. Empty when the user cancels. */
export async function choosePaths(question: PathQuestion): Promise<readonly string[]> {
  if (host.desktop) return host.desktop.choosePaths(question);
  const path = await showModal<string>((close) => <FileDialog question={question} onClose={close} />);
  return path ? [path] : [];
}
