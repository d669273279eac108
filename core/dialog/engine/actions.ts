import { type ActionDefaults, mergeActionDefaults } from '../../resources/action-defaults';
import { toText } from '../../values/text';
import type { Value } from '../../values/value';
import { type BlockSpec, parseFieldName, rowVerbOf } from '../dialog-spec';
import { ActionIndex } from './action-index';
import { builtInActionDefaults } from './default-actions';
import type { Dialog } from './dialog';
import { normalizeKey } from './key-names';
import type { Part } from './part';
import type { Slot } from './slot';

export interface Action {
  readonly name: string;
  readonly part?: Part;
  /** INFIELD. */
  readonly slot?: Slot;
  /** Absent for an automatic action. */
  readonly block?: BlockSpec;
  /** Named as in an ActionDefault node, which they outrank. */
  readonly attributes: Record<string, string>;
  isActive: boolean;
  isHidden: boolean;
}

const attributeNames: Record<string, string> = {
  accelerator: 'acceleratorName',
  defaultview: 'defaultView',
  contextmenu: 'contextMenu',
};
/** The keys of ON KEY that stand for a predefined action. */
const keyActions: Record<string, string> = {
  interrupt: 'cancel',
  accept: 'accept',
  insert: 'insert',
  delete: 'delete',
  help: 'help',
};
const rowMoves = ['firstrow', 'prevrow', 'nextrow', 'lastrow'];

/** The actions of a dialog, and which of them a name or a key means at the present focus. */
export class Actions {
  private listed: Action[] = [];
  private indexed?: ActionIndex;
  private cached?: { readonly version: number; readonly defaults: ActionDefaults };

  constructor(private readonly dialog: Dialog) {}

  get all(): readonly Action[] {
    return this.listed;
  }

  private get index(): ActionIndex {
    return (this.indexed ??= new ActionIndex(this.listed));
  }

  addBlock(block: BlockSpec, owner?: Part): void {
    const { dialog } = this;
    const text = (value: Value | undefined): string =>
      toText(value ?? null, dialog.runtime.context)?.trimEnd() ?? '';
    const given = Object.fromEntries(
      [...block.attributes].map(([name, value]) => [attributeNames[name] ?? name, text(value)]),
    );
    const [slot] = block.infield ? dialog.resolve([parseFieldName(block.infield)], -8106) : [];
    const add = (name: string, attributes: Record<string, string>): void => {
      this.indexed = undefined;
      this.listed.push({
        name,
        part: slot?.part ?? owner,
        slot,
        block,
        attributes: { ...attributes, ...given },
        isActive: true,
        isHidden: false,
      });
    };
    const [caption, comment] = block.values.map(text);
    const rowVerb = rowVerbOf(block.event);
    if (block.event === 'on action') add(block.names[0] ?? '', {});
    else if (rowVerb) add(rowVerb, {});
    else if (block.event === 'command' && caption !== undefined) {
      const keys = block.names.map(
        (key, index) =>
          [`acceleratorName${index > 0 ? index + 1 : ''}`, key === 'interrupt' ? 'escape' : key] as const,
      );
      add(caption.toLowerCase(), {
        text: caption,
        ...(comment ? { comment } : {}),
        ...Object.fromEntries(keys),
      });
    } else if (block.event === 'command' || block.event === 'on key') {
      for (const key of block.names) {
        const predefined = Object.hasOwn(keyActions, key) ? keyActions[key] : undefined;
        add(predefined ?? key, predefined ? {} : { acceleratorName: key, isKey: '1' });
      }
    }
  }

  /** Adds, or renews, those that the program has not replaced with a block of the same name. */
  addAutomatic(): void {
    const { dialog } = this;
    const written = this.listed.filter(({ block }) => block);
    const taken = new ActionIndex(written);
    const automatic: Action[] = [];
    const add = (name: string, part: Part): void => {
      if (!taken.nearest(name, part))
        automatic.push({ name, part, attributes: {}, isActive: true, isHidden: false });
    };
    for (const part of dialog.parts) {
      if (dialog.isSingular && !dialog.isDynamic)
        for (const name of ['accept', 'cancel']) if (part.allows(name)) add(name, part);
      if (part.kind === 'input-array')
        for (const name of ['insert', 'append', 'delete']) if (part.allows(`${name} row`)) add(name, part);
      if (part.rows) for (const name of rowMoves) add(name, part);
      if (part.rows && !part.isPaged) for (const name of ['find', 'findnext']) add(name, part);
      if (part.spec.attributes.has('help')) add('help', part);
    }
    this.listed = [...automatic, ...written];
    this.indexed = undefined;
  }

  /** With the defaults of the form and of the `.4ad` file filled in. */
  attributesOf({
    name,
    attributes,
  }: Pick<Action, 'name' | 'attributes'>): Record<string, string | undefined> {
    const { runtime, form } = this.dialog;
    const { tree, options } = runtime.ui;
    if (this.cached?.version !== tree.version) {
      const lists = [...tree.root.children, ...(form?.node.children ?? [])].filter(
        ({ tag }) => tag === 'ActionDefaultList',
      );
      this.cached = {
        version: tree.version,
        defaults: mergeActionDefaults([builtInActionDefaults, ...lists]),
      };
    }
    const [acceleratorName, text] = [options.keys.get(name), options.keyLabels.get(name)];
    return {
      ...this.cached.defaults.get(name),
      ...(acceleratorName && { acceleratorName }),
      ...(text && { text }),
      ...attributes,
    };
  }

  acceleratorsOf(action: Action): string[] {
    const attributes = this.attributesOf(action);
    const keys = ['', '2', '3', '4'].flatMap(
      (suffix) => attributes[`acceleratorName${suffix}`]?.trim() || [],
    );
    return keys[0]?.toLowerCase() === 'none' ? [] : [...new Set(keys.map(normalizeKey))];
  }

  /** Whether it would run if its sub-dialog or field had the focus. */
  isEnabled({ name, part, slot, block, attributes, isActive, isHidden }: Action): boolean {
    if (!isActive || slot?.isActive === false || (isHidden && this.dialog.spec.form === 'menu')) return false;
    const rows = part?.rows;
    if (!rows || (block?.event === 'on action' && !attributes.rowbound)) return true;
    if (!block && rowMoves.includes(name))
      return /^(first|prev)/.test(name) ? rows.position > 0 : rows.position < rows.length - 1;
    return rows.count > 0 || !(name === 'update' || name === 'delete' || attributes.rowbound);
  }

  /** The action that a plain name means when `slot` has the focus: the field's, the sub-dialog's or the dialog's. */
  inContext(name: string, slot = this.dialog.slot): Action | undefined {
    const part = slot?.part ?? (this.dialog.isSingular ? this.dialog.parts[0] : undefined);
    return this.index.nearest(name, part, slot);
  }

  /** A qualified name holds wherever the focus is. The window's cross falls back on cancel. */
  find(written: string, slot = this.dialog.slot): Action | undefined {
    const name = written.toLowerCase();
    const fallback = name === 'close' ? this.inContext('cancel', slot) : undefined;
    return (
      this.inContext(name, slot) ??
      fallback ??
      this.index.withAlias(name) ??
      this.index.withQualifiedName(name, slot)
    );
  }

  /** The program's actions take a key from the automatic ones. */
  forKey(key: string): Action | undefined {
    const fitting = this.all.filter(
      (action) =>
        this.inContext(action.name) === action &&
        this.isEnabled(action) &&
        this.acceleratorsOf(action).includes(key),
    );
    return (
      fitting.find(({ attributes }) => attributes.acceleratorName) ??
      fitting.find(({ block }) => block) ??
      fitting[0]
    );
  }

  /** The action of a field's own button. It counts as qualified by the field, so it needs no focus. */
  forButton(slot: Slot): Action | undefined {
    const { widget } = slot.field;
    const isUsable = slot.isActive && (slot.isEditable || widget.tag === 'Image');
    const action =
      isUsable && widget.attributes.action ? this.find(widget.attributes.action, slot) : undefined;
    return action && this.isEnabled(action) ? action : undefined;
  }

  validates(action: Action): boolean {
    return this.attributesOf(action).validate?.toLowerCase() !== 'no';
  }
}
