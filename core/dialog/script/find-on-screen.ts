import { descendants, isField, widgetOf } from '../../form/tree/form-node';
import { didYouMean } from '../../text/nearest-name';
import { parseFieldName } from '../dialog-spec';
import type { ListView, NodeData } from '../protocol';
import type { Screen } from '../screen';

/** Why a step could not be done, or what was there instead of what it expected. */
export class StepFailure extends Error {}

/** The nodes of the current window first, then those of the windows under it. */
export function nodesOf(screen: Screen): NodeData[] {
  const { window, root } = screen;
  const others = root.children.filter((child) => child !== window).reverse();
  return [...(window ? [window] : []), ...others].flatMap((top) => descendants(top) as NodeData[]);
}

export function widgetNode(node: NodeData): NodeData {
  return widgetOf(node) as NodeData;
}

function isCalled(fullName: string | undefined, written: string): boolean {
  return fullName?.toLowerCase() === written || (fullName?.toLowerCase().endsWith(`.${written}`) ?? false);
}

/** By column, or with a table, FORMONLY or screen record before it. */
export function fieldsNamed(screen: Screen, written: string): NodeData[] {
  const nodes = nodesOf(screen);
  const { prefix, name } = parseFieldName(written);
  const records = nodes.filter(
    ({ tag, attributes }) => tag === 'RecordView' && attributes.tabName?.toLowerCase() === prefix,
  );
  const isInRecord = ({ attributes }: NodeData): boolean =>
    records.some(({ children }) =>
      children.some((link) => link.attributes.fieldIdRef === attributes.fieldId),
    );
  return nodes.filter((node) => {
    const full = node.attributes.name ?? node.attributes.colName;
    return (
      isField(node) && (isCalled(full, written.toLowerCase()) || (isCalled(full, name) && isInRecord(node)))
    );
  });
}

/** Of several with the same name, one that the dialog controls. */
export function findField(screen: Screen, written: string): NodeData {
  const found = fieldsNamed(screen, written);
  const field =
    found.find(({ id }) => id === screen.latest?.focus?.node) ??
    found.find(({ attributes }) => attributes.dialogType) ??
    found[0];
  if (field) return field;
  const names = nodesOf(screen).flatMap(({ attributes }) => attributes.colName ?? []);
  throw new StepFailure(`There is no field ${written}.${didYouMean(written, names)}`);
}

/** A field's button, or a BUTTON of that name. */
export function findButton(screen: Screen, name: string): NodeData {
  const button = nodesOf(screen).find(
    ({ tag, attributes }) => /^(Button|Image)$/.test(tag) && attributes.name === name.toLowerCase(),
  );
  return button && fieldsNamed(screen, name).length === 0 ? button : findField(screen, name);
}

export function findAggregate(screen: Screen, written: string): NodeData | undefined {
  return nodesOf(screen).find(({ attributes }) => isCalled(attributes.aggregateName, written.toLowerCase()));
}

export function findPage(screen: Screen, written: string): NodeData {
  const pages = nodesOf(screen).filter(({ tag }) => tag === 'Page');
  const page = ['name', 'text'].flatMap(
    (key) => pages.find(({ attributes }) => attributes[key]?.toLowerCase() === written.toLowerCase()) ?? [],
  )[0];
  if (page) return page;
  throw new StepFailure(
    `There is no page ${written}.${didYouMean(
      written,
      pages.flatMap(({ attributes }) => attributes.name ?? []),
    )}`,
  );
}

export function pageOnTop(folder: NodeData): NodeData | undefined {
  const pages = folder.children.filter(
    ({ tag, attributes }) => tag === 'Page' && (attributes.hidden ?? '0') === '0',
  );
  return pages.find(({ id }) => String(id) === folder.attributes.currentPage) ?? pages[0];
}

export function findList(screen: Screen, written: string): ListView {
  const nodes = nodesOf(screen);
  const lists = nodes.flatMap(({ id }) => screen.lists.get(id) ?? []);
  const list = lists.find(
    ({ id, record }) =>
      record === written.toLowerCase() || screen.node(id)?.attributes.name === written.toLowerCase(),
  );
  const view = nodes.find(
    ({ tag, attributes }) => tag === 'RecordView' && attributes.tabName === written.toLowerCase(),
  );
  const [member] =
    view?.children.flatMap((link) => fieldsNamed(screen, `${written}.${link.attributes.colName}`)) ?? [];
  const found = list ?? (member && screen.listOf(member.id));
  if (found) return found;
  throw new StepFailure(
    `There is no list ${written}.${didYouMean(
      written,
      lists.map(({ record }) => record),
    )}`,
  );
}

/** The items of a COMBOBOX or RADIOGROUP. */
export function itemsOf(field: NodeData): { key: string; text: string }[] {
  const items = widgetNode(field).children.filter(({ tag }) => tag === 'Item');
  return items.map(({ attributes: { name = '', text = name } }) => ({ key: name, text }));
}
