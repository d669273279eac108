import { Menubar } from 'radix-ui';
import { use, type ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { Icon } from '../../ui/icon';
import { faceOf } from '../controls/action-text';
import { Picture } from '../controls/picture';
import { isHidden, SizeContext, useLook } from '../look/use-look';
import { useSession } from '../run/use-run';
import { keyHint, menuItemsOf } from './action-items';
import { isAutoHidden, listsActions } from './tool-bar';

function Entry({ node }: { node: NodeData }): ReactNode {
  const session = useSession();
  const { name = '', acceleratorName } = node.attributes;
  const { text, image, comment, isEnabled } = faceOf(node.attributes);
  if (isHidden(node, use(SizeContext)) || isAutoHidden(node)) return null;
  if (node.tag === 'TopMenuSeparator') return <Menubar.Separator className="menu-separator" />;
  if (listsActions(node)) {
    return menuItemsOf(session, ({ hasButton }) => hasButton).map(({ label, isDisabled, run }, at) => (
      <Menubar.Item key={at} className="choice" disabled={isDisabled} onSelect={run}>
        <Icon />
        {label}
      </Menubar.Item>
    ));
  }
  const face = (
    <>
      {image ? <Picture name={image} /> : <Icon />}
      {text || name}
    </>
  );
  if (node.tag === 'TopMenuGroup') {
    return (
      <Menubar.Sub>
        <Menubar.SubTrigger className="choice">
          {face}
          <span className="hint">
            <Icon name="chevron-right" />
          </span>
        </Menubar.SubTrigger>
        <Menubar.Portal>
          <Menubar.SubContent className="popup">{entriesOf(node)}</Menubar.SubContent>
        </Menubar.Portal>
      </Menubar.Sub>
    );
  }
  const action = session.state.update?.dialog?.actions.find((each) => each.name === name.toLowerCase());
  return (
    node.tag === 'TopMenuCommand' && (
      <Menubar.Item
        className="choice"
        title={comment}
        disabled={!isEnabled}
        onSelect={() => session.send({ kind: 'action', name })}
      >
        {face}
        <span className="hint">{keyHint(acceleratorName ?? action?.accelerators[0])}</span>
      </Menubar.Item>
    )
  );
}

function entriesOf(group: NodeData): ReactNode {
  return group.children.map((child) => <Entry key={child.id} node={child} />);
}

/** A closing menu gives the keyboard back to the form, unless the user has only moved on to the next menu. */
function returnToForm(event: Event): void {
  event.preventDefault();
  const isFree = document.activeElement === document.body || document.activeElement?.closest('.run-top-menu');
  if (isFree && !document.querySelector('.run-top-menu [data-state=open]'))
    document.querySelector<HTMLElement>('.run-stage')?.focus();
}

export function TopMenu({ node }: { node: NodeData }): ReactNode {
  const size = use(SizeContext);
  const groups = node.children.filter((group) => group.tag === 'TopMenuGroup' && !isHidden(group, size));
  return (
    <Menubar.Root className="run-top-menu" aria-label="Form menu" style={useLook(node).css}>
      {groups.map((group) => (
        <Menubar.Menu key={group.id}>
          <Menubar.Trigger className="run-tool">
            <Picture name={group.attributes.image} />
            <span className="run-caption">{faceOf(group.attributes).text}</span>
          </Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content
              onCloseAutoFocus={returnToForm}
              className="popup"
              align="start"
              sideOffset={2}
              collisionPadding={6}
            >
              {entriesOf(group)}
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}
