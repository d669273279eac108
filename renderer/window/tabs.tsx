import { basename, dirname } from 'pathe';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { runAction } from '../actions/action-table';
import { useDocument, type DocumentProps } from '../document/open-document';
import { Icon } from '../ui/icon';
import { attempt } from '../ui/notices';
import { Tooltip } from '../ui/tooltip';
import { closeDocument } from '../workspace/close';
import { activate, useWorkspace } from '../workspace/workspace';

const actionsByKey: Record<string, string> = { ArrowLeft: 'view.previousTab', ArrowRight: 'view.nextTab' };

function moveByArrow({ key }: KeyboardEvent): void {
  const id = actionsByKey[key];
  if (id) runAction(id);
}

function Tab({ document }: DocumentProps): ReactNode {
  const isActive = useWorkspace(({ active }) => active === document);
  const path = useDocument(document, (state) => state.path);
  const isDirty = useDocument(document, (state) => state.isDirty);
  const hasNamesake = useWorkspace(({ documents }) =>
    documents.some((other) => other !== document && other.name === document.name),
  );
  const element = useRef<HTMLButtonElement>(null);
  const close = (): void => attempt(() => closeDocument(document));

  useEffect(() => {
    if (!isActive) return;
    element.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (element.current?.parentElement?.matches(':focus-within')) element.current.focus();
  }, [isActive]);

  return (
    <Tooltip label={path}>
      <button
        ref={element}
        type="button"
        role="tab"
        className="tab"
        aria-selected={isActive}
        aria-label={isDirty ? `${document.name}, not saved` : document.name}
        tabIndex={isActive ? 0 : -1}
        onClick={() => activate(document)}
        onAuxClick={(event) => event.button === 1 && close()}
      >
        <span className="truncated">{document.name}</span>
        {hasNamesake && <span className="tab-folder truncated">{basename(dirname(path))}</span>}
        {/* A tab may hold no other control; the keyboard has Close Tab. */}
        <span
          className={isDirty ? 'tab-close is-dirty' : 'tab-close'}
          onClick={(event) => {
            event.stopPropagation();
            close();
          }}
        >
          <Icon name="close" />
        </span>
      </button>
    </Tooltip>
  );
}

export function Tabs(): ReactNode {
  const documents = useWorkspace((workspace) => workspace.documents);
  if (documents.length === 0) return null;
  return (
    <div
      className="tabs"
      role="tablist"
      aria-label="Open documents"
      onKeyDown={moveByArrow}
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      {documents.map((document) => (
        <Tab key={document.id} document={document} />
      ))}
    </div>
  );
}
