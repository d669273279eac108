import { isField } from '../../form/tree/form-node';
import type { NodeId, ScreenSize, UserEvent } from '../protocol';
import type { Screen } from '../screen';
import { findButton, findField, findList, findPage } from './find-on-screen';
import type { Step } from './parse-script';

/** What a front end would send for a step, other than `set` and `expect`. */
export function eventOf({ verb, operands }: Step, screen: Screen): UserEvent {
  const [name = '', operand = '', mode, operation] = operands;
  const field = (): NodeId => findField(screen, name).id;
  const row = (): { list: NodeId; row: number } => ({
    list: findList(screen, name).id,
    row: Number(operand) - 1,
  });
  switch (verb) {
    case 'focus':
      return { kind: verb, field: field() };
    case 'type':
    case 'pick':
      return { kind: verb, text: name };
    case 'key':
      return { kind: verb, key: name };
    case 'action':
      return { kind: verb, name };
    case 'wait':
      return { kind: verb, seconds: Number(name) };
    case 'page':
      return { kind: verb, page: findPage(screen, name).id };
    case 'row':
    case 'toggle':
    case 'drag':
    case 'double-click':
      return { kind: verb, ...row() };
    case 'select':
      return { kind: 'row', ...row(), select: mode === 'toggle' ? mode : 'extend' };
    case 'hover':
      return { kind: 'drag-over', ...row(), isOnto: mode === 'onto', isCopy: operation === 'copy' };
    case 'drop':
      return { kind: 'drag-end', isDropped: name === 'here' };
    case 'columns':
      return { kind: 'move-columns', fields: operands.map((each) => findField(screen, each).id) };
    case 'column':
      return { kind: 'hide-column', field: field(), hidden: operand === 'hidden' };
    case 'screen':
      return { kind: 'screen-size', size: name as ScreenSize };
    case 'sort': {
      const column = field();
      const list = screen.listOf(column)?.id ?? column;
      return operand === 'none'
        ? { kind: verb, list }
        : { kind: verb, list, field: column, descending: operand === 'descending' };
    }
    case 'button': {
      const node = findButton(screen, name);
      return isField(node)
        ? { kind: verb, field: node.id }
        : { kind: 'action', name: node.attributes.action ?? name };
    }
    default:
      throw new Error(`The step ${verb} has no event.`);
  }
}
