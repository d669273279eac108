import { notify } from '../ui/notices';
import { changedDocuments } from './workspace';

function downloadUnsaved(): void {
  for (const { name, state } of changedDocuments()) {
    const href = URL.createObjectURL(new Blob([state.text]));
    Object.assign(document.createElement('a'), { href, download: name }).click();
  }
  // Taking up an offer dismisses its notice, and the host is still gone.
  reportStoppedHost();
}

/** Without a host nothing can be saved, but a browser can still download what is typed. */
export function reportStoppedHost(): void {
  notify({
    severity: 'error',
    message:
      'The formwright command that serves this window has stopped, so nothing can be saved. Start it again: it recovers what was unsaved when it stopped.',
    offer: { label: 'Download Unsaved Text', run: downloadUnsaved },
  });
}
