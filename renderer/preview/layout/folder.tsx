import { Fragment, use, type KeyboardEvent, type ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { Picture } from '../controls/picture';
import { SizeContext, useLook } from '../look/use-look';
import { useSession, useStateOfRun } from '../run/use-run';
import { Content, shownChildren } from './content';
import type { ElementProps } from './element';

const titleOf = ({ attributes }: NodeData): string =>
  attributes.text ?? attributes.actionText ?? attributes.name ?? '';

function Tab({ page, isOnTop, select }: { page: NodeData; isOnTop: boolean; select: () => void }): ReactNode {
  const { attributes, css } = useLook(page);
  return (
    <button
      type="button"
      role="tab"
      aria-selected={isOnTop}
      className="run-tab"
      title={attributes.comment}
      style={{ color: css.color }}
      onClick={select}
    >
      <Picture name={attributes.image ?? attributes.actionImage} />
      <span className="run-caption">{titleOf(page)}</span>
    </button>
  );
}

function Page({ page, isOnTop }: { page: NodeData; isOnTop: boolean }): ReactNode {
  return (
    <div
      role="tabpanel"
      aria-label={titleOf(page)}
      className="run-page"
      data-covered={isOnTop ? undefined : ''}
      style={useLook(page).css}
    >
      <Content node={page} />
    </div>
  );
}

/** Covered pages are laid out too, since a folder is as large as its largest page. */
export function Folder({ node, area }: ElementProps): ReactNode {
  const session = useSession();
  const { css, attributes, style } = useLook(node);
  const pages = shownChildren(node, use(SizeContext));
  // After the program's end, the folder turns its own pages.
  const [browsed, browse] = useStateOfRun<string | undefined>(undefined);
  const top = pages.find(({ id }) => String(id) === (browsed ?? attributes.currentPage)) ?? pages[0];
  const select = (page: NodeData): void =>
    session.state.outcome ? browse(String(page.id)) : session.send({ kind: 'page', page: page.id });
  const turn = (event: KeyboardEvent): void => {
    const step = { PageDown: 1, PageUp: -1 }[event.key];
    const page = top && step && event.altKey && pages.at((pages.indexOf(top) + step) % pages.length);
    if (!page || event.defaultPrevented) return;
    event.preventDefault();
    select(page);
  };
  const tab = (page: NodeData): ReactNode => (
    <Tab key={page.id} page={page} isOnTop={page === top} select={() => select(page)} />
  );
  const position = style.position ?? 'top';
  if (position === 'accordion') {
    return (
      <div className="run-accordion" style={{ ...css, gridArea: area }} onKeyDown={turn}>
        {pages.map((page) => (
          <Fragment key={page.id}>
            <div role="tablist">{tab(page)}</div>
            {page === top && <Page page={page} isOnTop />}
          </Fragment>
        ))}
      </div>
    );
  }
  return (
    <div className="run-folder" data-position={position} style={{ ...css, gridArea: area }} onKeyDown={turn}>
      <div role="tablist" className="run-tabs">
        {pages.map(tab)}
      </div>
      {pages.map((page) => (
        <Page key={page.id} page={page} isOnTop={page === top} />
      ))}
    </div>
  );
}
