import { UiNode, UiTree } from '../../dialog/ui/ui-node';
import { updateDialogNodes } from '../../dialog/view/dialog-nodes';
import { readFormXml, writeFormXml } from '../../form/tree/form-xml';
import type { FormNode } from '../../form/tree/form-node';
import { isFailure, messageOf } from '../../host/failure';
import { RuntimeError } from '../../values/errors';
import { numberOfLiteral } from '../../values/number';
import { ObjectValue } from '../../values/value';
import type { Task } from '../machine/task';
import { type Call, nativeClass } from './native';

class NodeList extends ObjectValue {
  readonly className = 'om.nodelist';
  constructor(readonly nodes: readonly UiNode[]) {
    super();
  }
}

class SaxAttributes extends ObjectValue {
  readonly className = 'om.saxattributes';
  constructor(readonly entries = new Map<string, string>()) {
    super();
  }
}

/** The small XPath of selectByPath: steps with `/` or `//`, a tag or `*`, and tests of attributes. */
function select(start: UiNode, path: string): UiNode[] {
  const steps = [...path.matchAll(/(\/\/?)([\w*]+)((?:\s*\[[^\]]*\])*)/g)];
  if (steps.map(([text]) => text).join('') !== path.trim())
    throw new RuntimeError(null, `selectByPath cannot read the path ${path}.`);
  let found: UiNode[] | undefined;
  for (const [, axis, tag, tests = ''] of steps) {
    const level = found ? found.flatMap(({ children }) => children) : [start];
    const conditions = [...tests.matchAll(/@(\w+)(?:\s*=\s*(["'])(.*?)\2)?/g)];
    const fits = (node: UiNode): boolean =>
      (tag === '*' || node.tag === tag) &&
      conditions.every(([, name = '', , value]) =>
        value === undefined ? name in node.attributes : node.attributes[name] === value,
      );
    found = [...new Set(axis === '//' ? level.flatMap((node) => node.descendants()) : level)].filter(fits);
  }
  return found ?? [];
}

function parseXml(text: string): FormNode {
  try {
    return readFormXml(text);
  } catch (error) {
    throw new RuntimeError(null, `The text is not XML: ${messageOf(error).split('\n')[0]}`);
  }
}

function* readXml(call: Call): Task<FormNode | null> {
  const text = yield* call.runtime.files.readText(call.word(0));
  return isFailure(text) ? null : parseXml(text);
}

function changeAttribute(node: UiNode, name: string, value: string | undefined): void {
  node.set(name, value);
  // These decide what the fields, records and action defaults of a form are.
  if (/^(name|colName|tabName|fieldId|fieldIdRef)$/.test(name) || node.tag === 'ActionDefault')
    node.tree.version++;
}

function adopt(parent: UiNode, child: UiNode, index?: number): void {
  if (parent.ancestors().includes(child) || child.tree !== parent.tree) {
    throw new RuntimeError(null, 'A node can only be put below another node of its own document.');
  }
  parent.insert(child, index);
}

/** The node, with all that a search below it may find. */
export function searched(node: UiNode, { runtime: { ui } }: Call): UiNode {
  if (node.tag === 'Window' || node === ui.tree.root) updateDialogNodes(ui);
  return node;
}

const sibling = (node: UiNode, distance: number): UiNode | null =>
  node.parent?.children[node.parent.children.indexOf(node) + distance] ?? null;
const attribute = (node: UiNode, call: Call): string | null => node.attributes[call.word(0)] || null;

const nodeClass = nativeClass({}, UiNode, {
  getTagName: ({ tag }) => tag,
  getId: ({ id }) => id,
  getParent: ({ parent }) => parent ?? null,
  getFirstChild: (node, call) => searched(node, call).children[0] ?? null,
  getLastChild: (node, call) => searched(node, call).children.at(-1) ?? null,
  getChildCount: (node, call) => searched(node, call).children.length,
  getChildByIndex: ({ children }, call) => children[call.integer(0) - 1] ?? null,
  getNext: (node) => sibling(node, 1),
  getPrevious: (node) => sibling(node, -1),
  getAttribute: attribute,
  getAttributeString: (node, call) => attribute(node, call) ?? call.value(1),
  getAttributeInteger: (node, call) => numberOfLiteral(attribute(node, call) ?? '') ?? call.value(1),
  getAttributesCount: ({ attributes }) => Object.keys(attributes).length,
  getAttributeName: ({ attributes }, call) => Object.keys(attributes)[call.integer(0) - 1] ?? null,
  getAttributeValue: ({ attributes }, call) => Object.values(attributes)[call.integer(0) - 1] ?? null,
  setAttribute(node, call) {
    changeAttribute(node, call.word(0), call.text(1));
    node.onProgramChange?.(call.word(0), call.word(1));
  },
  removeAttribute: (node, call) => changeAttribute(node, call.word(0), undefined),
  createChild: (node, call) => node.add(call.word(0)),
  appendChild: (node, call) => adopt(node, call.object(0, UiNode)),
  insertBefore(node, call) {
    call.object(0, UiNode).remove();
    adopt(node, call.object(0, UiNode), Math.max(node.children.indexOf(call.object(1, UiNode)), 0));
  },
  replaceChild(node, call) {
    adopt(node, call.object(0, UiNode), Math.max(node.children.indexOf(call.object(1, UiNode)), 0));
    call.object(1, UiNode).remove();
  },
  removeChild: (_, call) => call.object(0, UiNode).remove(),
  selectByTagName: (node, call) =>
    new NodeList(
      searched(node, call)
        .descendants()
        .filter(({ tag }) => tag === call.word(0)),
    ),
  selectByPath: (node, call) => new NodeList(select(searched(node, call), call.word(0))),
  parse: (node, call) => node.insert(node.tree.create(parseXml(call.text(0)))),
  *loadXml(node, call) {
    const root = yield* readXml(call);
    return root && node.insert(node.tree.create(root));
  },
  writeXml: (node, call) => call.runtime.files.write(call.word(0), writeFormXml(node)),
  toString: (node: UiNode) => writeFormXml(node).replace(/^.*\n/, ''),
});

const element = (tag: string, attributes = {}): FormNode => ({ tag, attributes, children: [] });

export const domClasses = {
  'om.DomNode': nodeClass,
  'om.NodeList': nativeClass({}, NodeList, {
    getLength: ({ nodes }) => nodes.length,
    item: ({ nodes }, call) => nodes[call.integer(0) - 1] ?? null,
  }),
  'om.DomDocument': nativeClass(
    {
      create: (call) => new UiTree(element(call.word(0))),
      createFromString: (call) => new UiTree(parseXml(call.text(0))),
      *createFromXmlFile(call) {
        const root = yield* readXml(call);
        return root && new UiTree(root);
      },
    },
    UiTree,
    {
      getDocumentElement: ({ root }) => root,
      getElementById: (tree, call) => tree.find(call.integer(0)) ?? null,
      createElement: (tree, call) => tree.create(element(call.word(0))),
      createChars: (tree, call) => tree.create(element('@chars', { '@chars': call.text(0) })),
      copy: (tree, call) =>
        tree.create(call.flag(1) ? call.object(0, UiNode) : { ...call.object(0, UiNode), children: [] }),
      removeElement: (_, call) => call.object(0, UiNode).remove(),
    },
  ),
  'om.SaxAttributes': nativeClass(
    {
      create: () => new SaxAttributes(),
      copy: (call) => new SaxAttributes(new Map(call.object(0, SaxAttributes).entries)),
    },
    SaxAttributes,
    {
      addAttribute: ({ entries }, call) => void entries.set(call.word(0), call.text(1)),
      removeAttribute: ({ entries }, call) =>
        void entries.delete([...entries.keys()][call.integer(0) - 1] ?? ''),
      clear: ({ entries }) => entries.clear(),
      getLength: ({ entries }) => entries.size,
      getName: ({ entries }, call) => [...entries.keys()][call.integer(0) - 1] ?? null,
      getValue: ({ entries }, call) => entries.get(call.word(0)) ?? null,
      getValueByIndex: ({ entries }, call) => [...entries.values()][call.integer(0) - 1] ?? null,
    },
  ),
};
