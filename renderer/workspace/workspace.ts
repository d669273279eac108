import { dirname } from 'pathe';
import { create } from 'zustand';
import type { OpenDocument } from '../document/open-document';

export type View = 'design' | 'split' | 'source' | 'preview';

export const viewLabels: Readonly<Record<View, string>> = {
  design: 'Design',
  split: 'Split',
  source: 'Source',
  preview: 'Preview',
};

export interface Workspace {
  readonly documents: readonly OpenDocument[];
  readonly active: OpenDocument | undefined;
  /** The view that the user chose; `viewOf` gives the one that is shown. */
  readonly view: View;
  /** Rises each time the user asks to run or restart the preview. */
  readonly runCount: number;
  /** The folder that Formwright was started on; absent until the first files are open. */
  readonly startFolder?: string;
  /** The folder that the user opened, if any. */
  readonly folder?: string;
}

export const useWorkspace = create<Workspace>(() => ({
  documents: [],
  active: undefined,
  view: 'split',
  runCount: 0,
}));

export function activeDocument(): OpenDocument | undefined {
  return useWorkspace.getState().active;
}

export function documentAt(path: string): OpenDocument | undefined {
  return useWorkspace.getState().documents.find(({ state }) => state.path === path);
}

export function changedDocuments(): OpenDocument[] {
  return useWorkspace.getState().documents.filter(({ state }) => state.isDirty);
}

export function openText(path: string): string | undefined {
  return documentAt(path)?.state.text;
}

const tabViews = new WeakMap<OpenDocument, View>();

/** The view that a tab was last edited in. A new tab takes over the present one. */
export function viewOfTab(document: OpenDocument | undefined): View {
  return (document && tabViews.get(document)) ?? useWorkspace.getState().view;
}

/** A preview belongs to no one tab: it stays while the user goes between a form and its program. */
function viewOnEntering(document: OpenDocument | undefined): View {
  const view = useWorkspace.getState().view === 'preview' ? 'preview' : viewOfTab(document);
  if (document && view !== 'preview') tabViews.set(document, view);
  return view;
}

export function activate(document: OpenDocument): void {
  useWorkspace.setState(({ documents }) => ({
    documents: documents.includes(document) ? documents : [...documents, document],
    active: document,
    view: viewOnEntering(document),
  }));
}

export function removeDocument(document: OpenDocument): void {
  useWorkspace.setState(({ documents, active }) => {
    const others = documents.filter((other) => other !== document);
    const neighbour = others[documents.indexOf(document)] ?? others.at(-1);
    const next = active === document ? neighbour : active;
    return { documents: others, active: next, view: viewOnEntering(next) };
  });
  document.dispose();
}

/** Where file dialogs start and new documents belong. */
export function currentFolder(): string {
  const { active, startFolder = '/' } = useWorkspace.getState();
  return active ? dirname(active.state.path) : startFolder;
}

/** Only forms can be drawn, and only forms and programs can run. */
export function supportsView(document: OpenDocument | undefined, view: View): boolean {
  if (!document) return false;
  const { kind } = document.state;
  return kind === 'form' || view === 'source' || (kind === 'program' && view === 'preview');
}

export function viewOf({ active, view }: Workspace = useWorkspace.getState()): View {
  return supportsView(active, view) ? view : 'source';
}

export function showView(view: View): void {
  const document = activeDocument();
  if (document && view !== 'preview') tabViews.set(document, view);
  useWorkspace.setState({ view });
}

export function showsSource(): boolean {
  return viewOf() !== 'design';
}

/** Calls `listener` at once, and when the workspace or any open document changes. */
export function watchWorkspace(listener: () => void): void {
  const watched = new WeakSet<OpenDocument>();
  const follow = ({ documents }: Workspace): void => {
    for (const document of documents.filter((candidate) => !watched.has(candidate))) {
      watched.add(document);
      document.store.subscribe(listener);
    }
    listener();
  };
  useWorkspace.subscribe(follow);
  follow(useWorkspace.getState());
}
