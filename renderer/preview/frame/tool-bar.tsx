import { use, type ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { faceOf, withoutMnemonic } from '../controls/action-text';
import { Picture } from '../controls/picture';
import { isHidden, SizeContext, useLook } from '../look/use-look';
import { useRun, useSession } from '../run/use-run';

interface ToolProps extends ReturnType<typeof faceOf> {
  readonly name: string;
  readonly hidesText: boolean;
}

function Tool({ name, text, image, comment, isEnabled, hidesText }: ToolProps): ReactNode {
  const session = useSession();
  return (
    <button
      type="button"
      className="run-tool"
      aria-label={text || comment || name}
      title={comment ?? text}
      data-action={name}
      disabled={!isEnabled}
      onClick={() => session.send({ kind: 'action', name })}
    >
      <Picture name={image} />
      {text && !(hidesText && image) && <span className="run-caption">{text}</span>}
    </button>
  );
}

/** AUTOITEMS: the actions that would otherwise be in the action panel. */
function AutomaticTools({ hidesText }: { hidesText: boolean }): ReactNode {
  const actions = useRun(({ update }) => update?.dialog?.actions) ?? [];
  return actions
    .filter(({ hasButton }) => hasButton)
    .map((action) => (
      <Tool key={action.name} {...action} text={withoutMnemonic(action.text)} hidesText={hidesText} />
    ));
}

export function listsActions({ tag, attributes }: NodeData): boolean {
  return /Auto(Items|Commands)$/.test(tag) && attributes.content?.toLowerCase() === 'actions';
}

export function isAutoHidden({ attributes }: NodeData): boolean {
  return attributes.autohide === '1' && attributes.actionActive !== '1';
}

export function ToolBar({ node }: { node: NodeData }): ReactNode {
  const size = use(SizeContext);
  const { css, attributes } = useLook(node);
  const hidesText = attributes.buttonTextHidden === '1';
  return (
    <div role="toolbar" aria-label="Form toolbar" className="run-toolbar" style={css}>
      {node.children.map((item) => {
        if (isHidden(item, size) || isAutoHidden(item)) return null;
        if (item.tag === 'ToolBarSeparator')
          return <span key={item.id} role="separator" aria-orientation="vertical" />;
        if (listsActions(item)) return <AutomaticTools key={item.id} hidesText={hidesText} />;
        return (
          item.tag === 'ToolBarItem' && (
            <Tool
              key={item.id}
              name={item.attributes.name ?? ''}
              {...faceOf(item.attributes)}
              hidesText={hidesText}
            />
          )
        );
      })}
    </div>
  );
}
