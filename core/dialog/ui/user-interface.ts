import type { FormNode } from '../../form/tree/form-node';
import { localizedAttributes } from '../../resources/strings';
import type { ValueContext } from '../../values/context';
import { RuntimeError } from '../../values/errors';
import { ObjectValue } from '../../values/value';
import type { Dialog } from '../engine/dialog';
import type { Rows } from '../engine/rows';
import type { Completer, Notice } from '../protocol';
import { Form } from './form';
import { type UiNode, UiTree } from './ui-node';

export class Window extends ObjectValue {
  readonly className = 'ui.window';
  form?: Form;

  constructor(readonly node: UiNode) {
    super();
  }

  get name(): string {
    return this.node.attributes.name ?? '';
  }
}

/** What OPTIONS and the class methods of ui.Dialog and ui.Form set. */
interface Options {
  wraps: boolean;
  followsFormOrder: boolean;
  isUnbuffered: boolean;
  /** Whether a click on a distant field runs the blocks of the fields in between. */
  passesThroughFields?: boolean;
  /** Replaces the accelerator of a predefined action. */
  readonly keys: Map<string, string>;
  /** From fgl_setkeylabel(). */
  readonly keyLabels: Map<string, string>;
  formInitializer?: string;
  comboBoxInitializer?: string;
}

/** The windows, dialogs and notices of a run. */
export class UserInterface {
  readonly tree = new UiTree({ tag: 'UserInterface', attributes: {}, children: [] });
  /** The last is the current one. */
  readonly windows: Window[] = [];
  /** The last has the user. */
  readonly dialogs: Dialog[] = [];
  readonly openForms = new Map<string, FormNode>();
  readonly options: Options = {
    wraps: false,
    followsFormOrder: false,
    isUnbuffered: false,
    keys: new Map(),
    keyLabels: new Map(),
  };
  /** The form that a generated program runs, whatever its file is called. */
  previewed?: FormNode;

  message?: Notice;
  error?: Notice;
  completer?: Completer;
  /** Counts entries into fields. */
  visits = 0;
  /** What arr_curr(), arr_count() and scr_line() say after a list has ended, and set_count() before. */
  readonly lastList = { row: 0, count: 0, line: 0, nextCount: 0 };
  lastKey = '';
  /** The list whose ON FILL BUFFER is running. */
  filling?: Rows;

  constructor(private readonly context: ValueContext) {
    for (const tag of ['ActionDefaultList', 'StyleList']) this.tree.root.add(tag);
    this.openWindow('screen');
  }

  get window(): Window | undefined {
    return this.windows.at(-1);
  }

  get dialog(): Dialog | undefined {
    return this.dialogs.at(-1);
  }

  /** The form that statements work on. */
  get form(): Form {
    const form = this.window?.form;
    if (!form) throw new RuntimeError(-1114);
    return form;
  }

  findWindow(name: string): Window | undefined {
    return this.windows.find((window) => window.name === name.toLowerCase());
  }

  openWindow(name: string, attributes: Record<string, string> = {}): Window {
    const window = new Window(this.tree.root.add('Window', { name, ...attributes }));
    this.windows.push(window);
    return window;
  }

  closeWindow(window: Window): void {
    window.node.remove();
    if (this.windows.includes(window)) this.windows.splice(this.windows.indexOf(window), 1);
  }

  /** A copy of a tree with its localized strings translated. */
  adopt(root: FormNode, texts: ReadonlyMap<string, string>): UiNode {
    const translate = (node: FormNode): FormNode => ({
      tag: node.tag,
      attributes: localizedAttributes(node, texts),
      children: node.children.filter(({ tag }) => tag !== 'LStr').map(translate),
    });
    return this.tree.create(translate(root));
  }

  /** Puts styles, action defaults, a toolbar or a top menu in the place of the last of their kind. */
  install(parent: UiNode, root: FormNode, texts: ReadonlyMap<string, string>): void {
    for (const old of parent.children.filter(({ tag }) => tag === root.tag)) old.remove();
    parent.insert(this.adopt(root, texts), 0);
  }

  showForm(window: Window, node: UiNode): Form {
    window.form?.node.remove();
    window.form = new Form(window.node.insert(node), this.context);
    const { text, image, windowStyle = node.attributes.style } = node.attributes;
    if (text) window.node.set('text', text);
    if (image) window.node.set('image', image);
    if (windowStyle && !window.node.attributes.style) window.node.set('style', windowStyle);
    return window.form;
  }
}
