import { displayWidth } from '../../text/display-width';
import { type ItemKind, itemKinds, itemTypes } from '../catalog/item-types';
import { type FormNode, numberAttribute } from '../tree/form-node';
import { readFormXml } from '../tree/form-xml';

/** An element of a `.4fd` file, the same whichever version of Studio wrote it. */
export interface StudioNode {
  readonly kind: ItemKind | 'TEXT' | 'LINE';
  readonly name: string;
  /** Without those that Studio writes as unset. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly StudioNode[];
  /** The choices of a combo box or a radio group. */
  readonly choices: readonly FormNode[];
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface StudioRecord {
  readonly name: string;
  /** Each member by the id of its field, or in old files by its name. */
  readonly members: readonly { readonly id?: string; readonly name?: string }[];
}

export interface StudioForm {
  readonly schema?: string;
  readonly form: StudioNode;
  readonly records: readonly StudioRecord[];
}

export type Note = (message: string) => void;

const kindsByTag = new Map<string, StudioNode['kind']>([
  ...itemKinds.toReversed().map((kind) => [itemTypes[kind].node, kind] as const),
  ['Label', 'STATIC_LABEL'],
  ['Image', 'STATIC_IMAGE'],
  ['FFLabel', 'LABEL'],
  ['FFImage', 'IMAGE'],
  ['Phantom', 'PHANTOM'],
  ['Tree', 'TREE'],
  ['PageControl', 'FOLDER'],
  ['Text', 'TEXT'],
  ['HLine', 'LINE'],
]);
const notElements = new Set(['Item', 'Initializer', 'RecordView', 'DynamicProperty']);
const oldNames: Readonly<Record<string, string>> = { fieldtype: 'fieldType', data_type: 'sqlType' };

/** Throws, with the cause, when the text is not a Studio form. */
export function readStudioForm(xml: string, note: Note): StudioForm {
  const root = readFormXml(xml);
  const form = root.tag === 'Form' ? root : root.children.find(({ tag }) => tag === 'Form');
  const node = form && readNode(form, root === form, note);
  if (!form || !node) throw new Error(`Its root element is ${root.tag}, and it holds no Form.`);
  const records = [...root.children, ...(root === form ? [] : form.children)]
    .filter(({ tag }) => tag === 'Record' || tag === 'RecordView')
    .map((record) => readRecord(record, note));
  const schema = root.attributes.databaseName || root.attributes.database_name;
  return { schema: schema?.toLowerCase() === 'formonly' ? undefined : schema, form: node, records };
}

function readRecord({ attributes: { name = '' }, children }: FormNode, note: Note): StudioRecord {
  const members = children.flatMap(({ tag, attributes }) => {
    if (tag === 'RecordField' || tag === 'Link')
      return { id: attributes.fieldIdRef, name: attributes.colName };
    note(`Record ${name}: its ${tag} is left out.`);
    return [];
  });
  return { name, members };
}

function setAttributes({ attributes }: FormNode): Record<string, string> {
  const entries = Object.entries(attributes).filter(([, value]) => value !== '' && value !== '--------');
  return Object.fromEntries(entries.map(([name, value]) => [oldNames[name] ?? name, value]));
}

/** Old files wrap a widget in a node that holds the field; new ones have it all on the widget. */
function unwrapped(node: FormNode): FormNode {
  const [widget] = node.children;
  if (!widget || !['FormField', 'TableColumn', 'Matrix'].includes(node.tag)) return node;
  const { text: title = '', ...field } = setAttributes(node);
  const tag = widget.tag === 'Label' || widget.tag === 'Image' ? `FF${widget.tag}` : widget.tag;
  return {
    ...widget,
    tag,
    attributes: { title, ...field, ...setAttributes(widget), name: field.name ?? '' },
  };
}

function readNode(written: FormNode, isOld: boolean, note: Note): StudioNode | undefined {
  const node = unwrapped(written);
  const attributes = setAttributes(node);
  const { name = '' } = attributes;
  const kind = kindsByTag.get(node.tag);
  if (!kind) {
    note(`${`${node.tag} ${name}`.trim()} is left out: a .per file has no such element.`);
    return undefined;
  }
  for (const { tag, attributes: property } of node.children)
    if (tag === 'DynamicProperty' && property.value?.trim())
      note(`${node.tag} ${name}: ${property.name}=${JSON.stringify(property.value)} is left out.`);
  const size = (own: string, old: string, natural: number): number =>
    Math.max(1, numberAttribute(node, own, isOld ? numberAttribute(node, old) : natural));
  if (isOld && kind !== 'IMAGE') {
    delete attributes.width;
    delete attributes.height;
  }
  return {
    kind: kind === 'STATIC_LABEL' && !name ? 'TEXT' : kind,
    name,
    attributes,
    children: node.children
      .filter(({ tag }) => !notElements.has(tag))
      .flatMap((child) => readNode(child, isOld, note) ?? []),
    choices: node.children.filter(({ tag }) => tag === 'Item'),
    x: Math.max(0, numberAttribute(node, 'posX')),
    y: Math.max(0, numberAttribute(node, 'posY')),
    width: size('gridWidth', 'width', displayWidth(attributes.text ?? '')),
    height: size('gridHeight', 'height', 1),
  };
}

export function describeNode({ kind, name, attributes }: StudioNode): string {
  const label = kind === 'TEXT' ? 'Text' : kind === 'LINE' ? 'Line' : itemTypes[kind].label;
  return `${label} ${name || JSON.stringify(attributes.text ?? '')}`;
}
