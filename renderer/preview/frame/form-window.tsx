import { use, useRef, type PointerEvent, type ReactNode } from 'react';
import type { DialogView, NodeData } from '../../../core/dialog/protocol';
import { Content } from '../layout/content';
import { drag } from '../layout/drag';
import { StretchContext } from '../layout/stretch';
import { cssLength } from '../look/sizes';
import { isNo, SizeContext, useLook } from '../look/use-look';
import { stemOf } from '../run/find-programs';
import { useRefOfRun, useRun, useSession } from '../run/use-run';
import { ActionPanel } from './action-panel';
import type { Extent } from './devices';
import { MessageLine } from './message-line';
import { listsActions, ToolBar } from './tool-bar';
import { TopMenu } from './top-menu';
import { useFit } from './use-fit';
import { WindowBox } from './window-box';

interface FormWindowProps {
  readonly node: NodeData;
  readonly isModal: boolean;
  /** Whether it is the window that the program works in. */
  readonly isCurrent: boolean;
  readonly extent: Extent | undefined;
  readonly resize: (extent: Extent | undefined) => void;
}

const smallest = { width: 240, height: 140 };
const childrenTagged = (node: NodeData | undefined, tag: string): NodeData[] =>
  node?.children.filter((child) => child.tag === tag) ?? [];

function FormBody({ form, layout }: { form: NodeData; layout: unknown }): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const { css, attributes } = useLook(form);
  const isSmall = use(SizeContext) === 'small';
  const { minWidth, minHeight, spacing, stretch } = attributes;
  useFit(body, layout);
  const least = isSmall
    ? {}
    : {
        '--run-min-width': minWidth && cssLength(minWidth, 'x'),
        '--run-min-height': minHeight && cssLength(minHeight, 'y'),
      };
  return (
    <div ref={body} className="run-form" data-spacing={spacing} style={{ ...css, ...least }}>
      <StretchContext value={stretch ? stretch === 'x' : isSmall}>
        <Content node={form} />
      </StretchContext>
    </div>
  );
}

/** The dialog whose buttons a window shows. They stay while another window, or a message box, is in front. */
function useOwnDialog(isCurrent: boolean): DialogView | undefined {
  const kept = useRefOfRun<DialogView | undefined>(undefined);
  const dialog = useRun(({ update }) =>
    isCurrent && (update?.dialog?.menu?.style ?? 'default') === 'default' ? update?.dialog : undefined,
  );
  kept.current = dialog ?? kept.current;
  return kept.current;
}

export function FormWindow({ node, isModal, isCurrent, extent, resize }: FormWindowProps): ReactNode {
  const session = useSession();
  const root = useRun((state) => state.root);
  const dialog = useOwnDialog(isCurrent);
  const { css, attributes, style } = useLook(node);
  const [form] = childrenTagged(node, 'Form');
  const global = isModal ? undefined : root;
  const [topMenu] = [form, global].flatMap((owner) => childrenTagged(owner, 'TopMenu').slice(-1));
  const toolBars =
    style.toolBarPosition === 'none'
      ? []
      : [global, form].flatMap((owner) => childrenTagged(owner, 'ToolBar').slice(-1));
  const toolBarViews = toolBars.map((toolBar) => <ToolBar key={toolBar.id} node={toolBar} />);
  const hasAutomaticTools = toolBars.some(({ children }) => children.some(listsActions));
  const position =
    (dialog?.menu ? style.ringMenuPosition : style.actionPanelPosition)?.replace('chrome', 'top') ?? 'bottom';
  const panel = dialog && !hasAutomaticTools && <ActionPanel dialog={dialog} position={position} />;
  const startResize = (event: PointerEvent): void => {
    const { width = 0, height = 0 } = event.currentTarget.parentElement?.getBoundingClientRect() ?? {};
    // The window is centred, so its corner keeps under the pointer only if it grows on both sides.
    drag(event, (x, y) =>
      resize({
        width: Math.round(Math.max(width + 2 * x, smallest.width)),
        height: Math.round(Math.max(height + 2 * y, smallest.height)),
      }),
    );
  };
  return (
    <WindowBox
      title={
        attributes.text ??
        root.attributes.text ??
        form?.attributes.name ??
        stemOf(session.request.target.path)
      }
      image={attributes.image}
      isModal={isModal}
      isClosable={!isNo(style.windowSystemMenu)}
      data-sized={extent && ''}
      style={{ ...css, borderColor: undefined, ...extent }}
    >
      {topMenu && <TopMenu node={topMenu} />}
      {style.toolBarPosition !== 'bottom' && toolBarViews}
      {position === 'top' && panel}
      <div className="run-middle">
        {position === 'left' && panel}
        {form ? <FormBody key={form.id} form={form} layout={extent} /> : <div className="run-form" />}
        {position === 'right' && panel}
      </div>
      {style.toolBarPosition === 'bottom' && toolBarViews}
      <div className="run-footer">
        {isCurrent && <MessageLine />}
        {!/^(top|left|right)$/.test(position) && panel}
      </div>
      {!isNo(style.sizable) && (
        <span
          className="run-grip"
          title="Drag to resize; double-click to fit the form"
          onPointerDown={startResize}
          onDoubleClick={() => resize(undefined)}
        />
      )}
    </WindowBox>
  );
}
