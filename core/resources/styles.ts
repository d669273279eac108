import type { FormNode } from '../form/tree/form-node';

export type StyleAttributes = Readonly<Record<string, string>>;

interface Style {
  readonly type?: string;
  readonly name?: string;
  readonly states: readonly string[];
  readonly attributes: StyleAttributes;
}

/** The styles of a `.4st` file, weakest first. */
export type StyleSheet = readonly Style[];

export interface StyledElement {
  /** The tag of its node, such as `Edit`. */
  readonly type: string;
  /** Its STYLE attribute: names between blanks. */
  readonly style?: string;
  /** The pseudo-selectors that hold now, such as `focus` or `odd`. */
  readonly states?: readonly string[];
}

/** Weakest first; `t` is a type, `n` a name and `s` any pseudo-selector. */
const selectorShapes = ['', 't', 'n', 's', 'ts', 'tn', 'ns', 'tns'];
const statesWeakestFirst =
  'summaryLine error message active inactive odd even input display query focus'.split(' ');

function strength({ type, name, states }: Style): number {
  const shape = `${type ? 't' : ''}${name ? 'n' : ''}${states.length > 0 ? 's' : ''}`;
  const ofStates = states.reduce((sum, state) => sum + 2 ** statesWeakestFirst.indexOf(state), 0);
  return selectorShapes.indexOf(shape) * 2 ** statesWeakestFirst.length + ofStates;
}

function readStyle(node: FormNode): Style {
  const [selector = '', ...states] = (node.attributes.name ?? '').trim().split(':');
  const [type, ...name] = selector.split('.');
  const pairs = node.children
    .filter(({ tag }) => tag === 'StyleAttribute')
    .map(({ attributes }) => [attributes.name ?? '', attributes.value ?? ''] as const);
  return {
    type: type === '*' || type === '' ? undefined : type,
    name: name.join('.') || undefined,
    states,
    attributes: Object.fromEntries(pairs),
  };
}

export function readStyleSheet(styleList: FormNode): StyleSheet {
  const styles = styleList.children.filter(({ tag, attributes }) => tag === 'Style' && attributes.name);
  return styles.map(readStyle).sort((a, b) => strength(a) - strength(b));
}

const isInherited = (attribute: string): boolean =>
  /^(font[A-Z]|textColor$|textDecoration$|backgroundColor$|defaultTTFColor$)/.test(attribute);

/** The style attributes of an element, over the fonts and colours that it inherits from `parent`. */
export function styleOf(
  sheet: StyleSheet,
  element: StyledElement,
  parent: StyleAttributes = {},
): StyleAttributes {
  const names = element.style?.split(/\s+/) ?? [];
  const attributes = Object.fromEntries(Object.entries(parent).filter(([name]) => isInherited(name)));
  for (const { type, name, states, attributes: own } of sheet) {
    const isSelected = (!type || type === element.type) && (!name || names.includes(name));
    if (isSelected && states.every((state) => element.states?.includes(state)))
      Object.assign(attributes, own);
  }
  return attributes;
}
