import { parseFieldName } from '../../dialog/dialog-spec';
import { Form, raisePages } from '../../dialog/ui/form';
import { ComboBox } from '../../dialog/ui/load-form';
import type { UiNode } from '../../dialog/ui/ui-node';
import { Window } from '../../dialog/ui/user-interface';
import { isFailure } from '../../host/failure';
import { loadXmlResource, type ResourceKind } from '../../resources/xml-resource';
import { didYouMean } from '../../text/nearest-name';
import { FunctionReference } from '../machine/code';
import type { Task } from '../machine/task';
import { searched } from './dom';
import { frontCall } from './front-calls';
import { type Call, type Methods, type Native, nativeClass } from './native';
import { displayTo } from './screen-commands';

/** A missing resource only changes looks, so the preview goes on without it. */
function* loadResource(call: Call, kind: ResourceKind, parent: UiNode): Task {
  const { runtime } = call;
  const { ui, directory, program } = runtime;
  const loaded = yield* runtime.withFiles((environment) =>
    loadXmlResource(environment, directory, kind, call.word(0)),
  );
  if (isFailure(loaded)) return runtime.warnHere(loaded.message);
  ui.install(parent, loaded.root, program.texts);
}

function findNode(root: UiNode, call: Call): UiNode | null {
  return (
    searched(root, call)
      .descendants()
      .find(
        ({ tag, attributes }) =>
          tag === call.word(0) && attributes.name?.toLowerCase() === call.word(1).toLowerCase(),
      ) ?? null
  );
}

/** Genero ignores a name that the form lacks, so that is a warning here. */
function elementsOf(form: Form, call: Call): readonly UiNode[] {
  const found = form.elements(call.word(0));
  const names = (): string[] => form.index.nodes.flatMap(({ attributes }) => attributes.name ?? []);
  if (found.length === 0)
    call.runtime.warnHere(`${form.name} has no element ${call.word(0)}.${didYouMean(call.word(0), names())}`);
  return found;
}

function fieldsOf(form: Form, call: Call): ReturnType<Form['resolve']> {
  const name = parseFieldName(call.word(0));
  if (name.name === '*' || form.find(name)) return form.resolve([name]);
  call.runtime.warnHere(`${form.name} has no field ${call.word(0)}.`);
  return [];
}

const onWidget = new Set(['style', 'comment', 'image']);

function setters(): Methods<Form> {
  const table: Methods<Form> = {};
  for (const attribute of ['hidden', 'text', 'image', 'style', 'comment']) {
    const set = (nodes: readonly UiNode[], call: Call): void => {
      const value = attribute === 'hidden' ? String(call.integer(1)) : call.word(1);
      for (const node of nodes) {
        const isWrapped =
          'colName' in node.attributes &&
          (onWidget.has(attribute) || (attribute === 'text' && node.tag !== 'TableColumn'));
        (isWrapped ? (node.children[0] ?? node) : node).set(attribute, value);
      }
    };
    table[`setElement${attribute}`] = (form, call) => set(elementsOf(form, call), call);
    table[`setField${attribute}`] = (form, call) =>
      set(
        fieldsOf(form, call).map(({ field }) => field.node),
        call,
      );
  }
  return table;
}

const formClass = nativeClass(
  {
    setDefaultInitializer: (call) => void (call.runtime.ui.options.formInitializer = call.word(0)),
    setDefaultInitializerFunction: (call) =>
      void (call.runtime.ui.options.formInitializer = call.object(0, FunctionReference).code.name),
    displayTo(call) {
      const name = { ...parseFieldName(call.word(1)), line: call.integer(2) || undefined };
      for (const field of call.runtime.ui.form.resolve([name]))
        displayTo(call.runtime, field, call.value(0), call.word(3) || undefined);
    },
  },
  Form,
  {
    ...setters(),
    getNode: ({ node }) => node,
    findNode: ({ node }, call) => findNode(node, call),
    ensureFieldVisible: (form, call) => fieldsOf(form, call).forEach(({ field }) => raisePages(field.node)),
    ensureElementVisible: (form, call) => elementsOf(form, call).forEach(raisePages),
    loadActionDefaults: ({ node }, call) => loadResource(call, '4ad', node),
    loadToolBar: ({ node }, call) => loadResource(call, '4tb', node),
    loadTopMenu: ({ node }, call) => loadResource(call, '4tm', node),
  },
);

const windowClass = nativeClass(
  {
    getCurrent: ({ runtime }) => runtime.ui.window ?? null,
    forName: (call) => call.runtime.ui.findWindow(call.word(0)) ?? null,
  },
  Window,
  {
    getForm: ({ form }) => form ?? null,
    getNode: ({ node }) => node,
    findNode: ({ node }, call) => findNode(node, call),
    createForm: (window, call) =>
      call.runtime.ui.showForm(window, window.node.add('Form', { name: call.word(0) })),
    getText: ({ node }) => node.attributes.text ?? null,
    setText: ({ node }, call) => node.set('text', call.word(0)),
    getImage: ({ node }) => node.attributes.image ?? null,
    setImage: ({ node }, call) => node.set('image', call.word(0)),
  },
);

const itemsOf = ({ field }: ComboBox): UiNode[] => field.widget.children.filter(({ tag }) => tag === 'Item');
const itemNamed = (box: ComboBox, call: Call): UiNode | undefined =>
  itemsOf(box).find(({ attributes }) => attributes.name === call.word(0));

const comboBoxClass = nativeClass(
  {
    forName(call) {
      const field = call.runtime.ui.window?.form?.find(parseFieldName(call.word(0)));
      return field?.widget.tag === 'ComboBox' ? new ComboBox(field) : null;
    },
    setDefaultInitializer: (call) => void (call.runtime.ui.options.comboBoxInitializer = call.word(0)),
  },
  ComboBox,
  {
    clear: (box) => itemsOf(box).forEach((item) => item.remove()),
    addItem: ({ field }, call) =>
      void field.widget.add('Item', { name: call.word(0), text: call.word(1) || call.word(0) }),
    removeItem: (box, call) => itemNamed(box, call)?.remove(),
    getItemCount: (box) => itemsOf(box).length,
    getItemName: (box, call) => itemsOf(box)[call.integer(0) - 1]?.attributes.name ?? null,
    getItemText: (box, call) => itemsOf(box)[call.integer(0) - 1]?.attributes.text ?? null,
    getIndexOf: (box, call) =>
      itemsOf(box).findIndex(({ attributes }) => attributes.name === call.word(0)) + 1,
    getTextOf: (box, call) => itemNamed(box, call)?.attributes.text ?? null,
    getTag: ({ field }) => field.widget.attributes.tag ?? null,
    getColumnName: ({ field }) => field.column,
    getTableName: ({ field }) => field.prefix,
  },
);

function rootAttributes(...names: string[]): Record<string, Native> {
  return Object.fromEntries(
    names.flatMap((name): [string, Native][] => [
      [`get${name}`, ({ runtime }) => runtime.ui.tree.root.attributes[name] ?? null],
      [`set${name}`, (call) => call.runtime.ui.tree.root.set(name, call.word(0))],
    ]),
  );
}

const loader =
  (kind: ResourceKind): Native =>
  (call) =>
    loadResource(call, kind, call.runtime.ui.tree.root);

const interfaceClass = nativeClass({
  ...rootAttributes('text', 'image', 'name', 'type', 'container'),
  refresh: ({ runtime }) => runtime.host.post(runtime.presenter.update(false)),
  getRootNode: ({ runtime }) => runtime.ui.tree.root,
  getDocument: ({ runtime }) => runtime.ui.tree,
  getFrontEndName: () => 'GBC',
  getFrontEndVersion: () => '6.00.00',
  getUniversalClientName: () => 'GBC',
  getUniversalClientVersion: () => '6.00.00',
  getChildCount: () => 0,
  getChildInstances: () => 0,
  filenameToURI: (call) => call.runtime.files.resolve(call.word(0)),
  loadStyles: loader('4st'),
  loadActionDefaults: loader('4ad'),
  loadToolBar: loader('4tb'),
  loadTopMenu: loader('4tm'),
  loadStartMenu: ({ runtime }) =>
    runtime.warnHere('A start menu runs other programs, so a preview does not show it.'),
  setSize: ({ runtime }) => runtime.warnHere('The size of the preview is up to its user.'),
  frontCall,
});

export const uiClasses = {
  'ui.Form': formClass,
  'ui.Window': windowClass,
  'ui.ComboBox': comboBoxClass,
  'ui.Interface': interfaceClass,
};
