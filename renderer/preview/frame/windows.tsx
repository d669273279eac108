import { use, type ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { styleOf, type StyleSheet } from '../../../core/resources/styles';
import { SheetContext } from '../look/use-look';
import { useRun, useStateOfRun } from '../run/use-run';
import type { Extent } from './devices';
import { FormWindow } from './form-window';
import { MessageBox } from './message-box';

interface WindowsProps {
  readonly extent: Extent | undefined;
  readonly resize: (extent: Extent | undefined) => void;
}

function isModal({ attributes }: NodeData, sheet: StyleSheet): boolean {
  const { windowType } = styleOf(sheet, { type: 'Window', style: attributes.style });
  return windowType
    ? windowType === 'modal' || attributes.name === 'fgl_prompt'
    : /\bdialog/.test(attributes.style ?? '');
}

/** A modal window keeps a size of its own. */
function ModalWindow({ node, isCurrent }: { node: NodeData; isCurrent: boolean }): ReactNode {
  const [extent, resize] = useStateOfRun<Extent | undefined>(undefined);
  return <FormWindow node={node} isModal {...{ isCurrent, extent, resize }} />;
}

/** The current window, over those before it as long as they are modal. */
export function Windows({ extent, resize }: WindowsProps): ReactNode {
  const sheet = use(SheetContext);
  const root = useRun((state) => state.root);
  const isRunning = useRun(({ outcome }) => !outcome);
  const current = useRun(({ update }) => update?.window);
  const box = useRun(({ update, outcome }) =>
    !outcome && (update?.dialog?.menu?.style ?? 'default') !== 'default' ? update?.dialog : undefined,
  );
  const needsWindow = useRun(
    ({ update }) => !box && Boolean(update?.dialog ?? update?.message?.text ?? update?.error?.text),
  );
  const isShown = (node: NodeData): boolean =>
    node.children.some(({ tag }) => tag === 'Form') || (node.id === current && needsWindow);
  const all = root.children.filter((node) => node.tag === 'Window' && isShown(node));
  const opened = [...all.filter(({ id }) => id !== current), ...all.filter(({ id }) => id === current)];
  const lastPlain = opened.findLastIndex((node) => !isModal(node, sheet));
  const stack = opened.slice(Math.max(lastPlain, 0));
  if (stack.length === 0 && !box)
    return (
      isRunning && (
        <p className="empty-state preview-starting">The program is running. It has no window open.</p>
      )
    );
  return (
    <>
      {stack.map((node, at) => (
        <div key={node.id} className="run-layer" inert={box !== undefined || at < stack.length - 1}>
          {at === 0 ? (
            <FormWindow
              node={node}
              isModal={false}
              isCurrent={node.id === current}
              extent={extent}
              resize={resize}
            />
          ) : (
            <ModalWindow node={node} isCurrent={node.id === current} />
          )}
        </div>
      ))}
      {box && (
        <div className="run-layer">
          <MessageBox dialog={box} />
        </div>
      )}
    </>
  );
}
