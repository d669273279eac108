import type { Changes } from '../../core/host/changes';
import type { OpenDocument } from '../document/open-document';
import { host, windowId } from '../host/host';
import { attempt } from '../ui/notices';
import { reportStoppedHost } from './host-stopped';
import { compareWithDisk } from './outside-changes';
import { useWorkspace } from './workspace';

type Listener = (changes: Changes) => void;

const listeners = new Set<Listener>();
const stamps = new WeakMap<OpenDocument, string>();

/** A call also fails when the machine wakes or its network changes. */
const mostFailures = 3;
const retryDelay = 500;

/** Calls `listener` when files or folders have been written or removed, by any program. */
export function onDiskChange(listener: Listener): void {
  listeners.add(listener);
}

function take(changes: Changes): void {
  for (const document of useWorkspace.getState().documents) {
    const { path } = document.state;
    const stamp = changes.stamps[path];
    // Some disks keep dates too coarsely to tell two quick writes apart.
    if (stamp === undefined || (stamp === stamps.get(document) && !changes.written.includes(path))) continue;
    stamps.set(document, stamp);
    attempt(() => compareWithDisk(document));
  }
  if (changes.written.length + changes.removed.length > 0)
    for (const listener of listeners) listener(changes);
}

/** Asks the host for changes, again and again. The host's answers set the pace, since hidden pages get slow timers. */
export async function followDisk(): Promise<void> {
  for (let since = 0, failures = 0; failures < mostFailures;) {
    const openFiles = useWorkspace.getState().documents.flatMap(({ state }) => state.file?.path ?? []);
    const changes = await host.nextChanges({ window: windowId, since, openFiles }).catch(() => undefined);
    failures = changes ? 0 : failures + 1;
    since = changes?.cursor ?? since;
    if (changes) attempt(() => take(changes));
    else await new Promise((resolve) => setTimeout(resolve, retryDelay));
  }
  reportStoppedHost();
}
