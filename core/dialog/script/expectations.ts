import { isField } from '../../form/tree/form-node';
import type { ImageRequest } from '../../resources/images/image-source';
import type { Screen } from '../screen';
import {
  fieldsNamed,
  findAggregate,
  findButton,
  findField,
  findPage,
  itemsOf,
  nodesOf,
  pageOnTop,
  StepFailure,
  widgetNode,
} from './find-on-screen';
import type { Step } from './parse-script';

/** What an image name resolves to, as scripts write it; undefined for nothing. */
export type ImageResolver = (request: Omit<ImageRequest, 'directory'>) => Promise<string | undefined>;

/** The first of `actual` is the one that a failure reports. */
function expectAmong(expected: string, ...actual: (string | undefined)[]): void {
  if (!actual.some((text) => text?.trim() === expected.trim()))
    throw new StepFailure(`It is ${JSON.stringify(actual[0]?.trim() ?? '')}.`);
}

function expectState(expected: string, isEnabled: boolean): void {
  if (isEnabled !== (expected === 'enabled'))
    throw new StepFailure(`It is ${isEnabled ? 'enabled' : 'disabled'}.`);
}

function imageRequest(screen: Screen, name: string): Omit<ImageRequest, 'directory'> {
  const named = nodesOf(screen).filter(
    (node) =>
      !isField(node) &&
      !/^(Window|Form|Item|Action|MenuAction)$/.test(node.tag) &&
      node.attributes.name?.toLowerCase() === name.toLowerCase(),
  );
  const action = screen.latest?.dialog?.actions.find((each) => each.name === name.toLowerCase());
  const node = fieldsNamed(screen, name)[0] ?? named.find(({ tag }) => tag !== 'ActionDefault');
  if (!node && !action) throw new StepFailure(`There is no item ${name}.`);
  if (!node) return { name: action?.image ?? '' };
  const widget = widgetNode(node);
  if (widget !== node && widget.tag === 'Image') return { name: screen.textOf(node), isFieldValue: true };
  return { name: widget.attributes.image ?? widget.attributes.actionImage ?? '' };
}

/** Throws a `StepFailure` that says what is there instead. */
export async function checkExpectation(
  { verb, operands, isQuoted }: Step,
  screen: Screen,
  resolveImage: ImageResolver,
): Promise<void> {
  const [name = '', expected = ''] = operands;
  const { focus, dialog, message, error, completer } = screen.latest ?? {};
  switch (verb) {
    case 'expect field': {
      const aggregate = fieldsNamed(screen, name).length === 0 ? findAggregate(screen, name) : undefined;
      if (aggregate) return expectAmong(expected, aggregate.attributes.aggregateValue ?? '');
      const field = findField(screen, name);
      const text = screen.textOf(field);
      return expectAmong(expected, itemsOf(field).find(({ key }) => key === text)?.text ?? text, text);
    }
    case 'expect focus': {
      const list = screen.lists.get(focus?.list ?? -1);
      if (list?.record === name.toLowerCase()) return;
      const { id } = findButton(screen, name);
      const focused = screen.node(focus?.node);
      if (
        focused?.id === id ||
        (focused?.attributes.dialogType === 'DisplayArray' && list?.columns.includes(id))
      )
        return;
      throw new StepFailure(
        focused ? `It is in ${focused.attributes.colName ?? focused.attributes.name}.` : 'No field has it.',
      );
    }
    case 'expect page': {
      const page = findPage(screen, name);
      const top = pageOnTop(screen.parentOf(page.id) ?? page);
      if (top?.id !== page.id)
        throw new StepFailure(`${top?.attributes.name ?? top?.attributes.text ?? 'No page'} is on top.`);
      return;
    }
    case 'expect message':
      // The text of a message box counts as a message.
      return expectAmong(
        name,
        message?.text ?? '',
        dialog?.menu?.style === 'dialog' ? dialog.menu.comment : undefined,
      );
    case 'expect error':
      if (isQuoted) return expectAmong(name, error?.text ?? '');
      if (String(error?.code) !== name)
        throw new StepFailure(error ? `It is ${error.code ?? 'an ERROR'}: ${error.text}` : 'There was none.');
      return;
    case 'expect completer':
      if (JSON.stringify(completer?.items ?? []) === JSON.stringify(operands)) return;
      throw new StepFailure(
        completer?.items.length
          ? `They are ${completer.items.map((item) => JSON.stringify(item)).join(' ')}.`
          : 'There are no proposals.',
      );
    case 'expect action':
      return expectState(
        expected,
        dialog?.actions.some((action) => action.name === name.toLowerCase() && action.isEnabled) ?? false,
      );
    case 'expect button':
      return expectState(expected, widgetNode(findButton(screen, name)).attributes.actionActive === '1');
    case 'expect image': {
      const source = await resolveImage(imageRequest(screen, name));
      if (source !== (isQuoted || expected !== 'none' ? expected : undefined))
        throw new StepFailure(`It is ${source === undefined ? 'none' : JSON.stringify(source)}.`);
    }
  }
}
