import { host } from '../host/host';
import { attempt, notify } from '../ui/notices';
import { openPaths } from './open';

/** Left alone, a browser would show a dropped file in place of the window and its unsaved work. */
export function acceptDroppedFiles(): void {
  const claim = (event: DragEvent): boolean => {
    const hasFiles = event.dataTransfer?.types.includes('Files') === true;
    if (hasFiles) event.preventDefault();
    return hasFiles;
  };
  const open = (event: DragEvent): void => {
    if (!claim(event)) return;
    event.stopPropagation();
    const paths = [...(event.dataTransfer?.files ?? [])].flatMap((file) => host.desktop?.pathOf(file) || []);
    if (paths.length > 0) attempt(() => openPaths(paths));
    else
      notify({ severity: 'info', message: 'This window cannot tell where that file is. Use File > Open.' });
  };
  window.addEventListener('dragover', claim);
  window.addEventListener('drop', open, { capture: true });
}
