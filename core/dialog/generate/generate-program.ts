import { basename, extname } from 'pathe';
import { descendants, type FormNode } from '../../form/tree/form-node';
import type { Schema } from '../../resources/schema/parse-schema';
import { isCharacter } from '../../values/types';
import type { DialogKind, RunTarget } from '../run-request';
import type { Field } from '../ui/field';
import type { Form } from '../ui/form';
import { actionNameOf } from '../view/mark-nodes';
import { type Group, groupsOf, indexForm, variableType } from './form-groups';
import { GroupSource, sampleTexts } from './group-source';
import { block, indented, Names, quoted, wrapped } from './source-writer';

export interface FormToRun {
  readonly root: FormNode;
  readonly schemaName?: string;
  readonly schema?: Schema;
  /** What the target's resource files hold. Their actions get handlers too. */
  readonly resources?: readonly FormNode[];
}

type FormTarget = Pick<Extract<RunTarget, { kind: 'form' }>, 'path' | 'dialog' | 'proposals' | 'resources'>;

const loaders = {
  '4st': 'loadStyles',
  '4ad': 'loadActionDefaults',
  '4tb': 'loadToolBar',
  '4tm': 'loadTopMenu',
};

const predefinedActions = /^(accept|cancel|close|insert|append|delete|(first|prev|next|last)row)$/;

/** The 4GL program that runs a form under a kind of dialog, and prints the values or the condition on accept. */
export function generateProgram(form: FormToRun, target: FormTarget): string {
  return new Generator(form, target).write();
}

class Generator {
  private readonly form: Form;
  private readonly names = new Names();
  private readonly parts: GroupSource[];
  private readonly functions: string[][] = [];
  private readonly database?: string;
  private usesDatabase = false;

  constructor(
    private readonly source: FormToRun,
    private readonly target: FormTarget,
  ) {
    this.form = indexForm(source.root);
    this.database = source.schemaName ?? source.root.attributes.sqlDbName;
    const groups = groupsOf(this.form);
    const hasList = groups.some(({ fields }) => fields.some(({ list }) => list));
    this.parts = groups.flatMap((group) => {
      const kind = this.kindOf(group, hasList);
      const part = kind && new GroupSource(group, kind, this.names, source.schema);
      const isEnterable = (field: Field): boolean =>
        !field.isPassive && !field.node.isHidden && (kind === 'construct' || !field.node.has('noEntry'));
      return part && (kind === 'display-array' || part.fields.some(isEnterable)) ? [part] : [];
    });
  }

  /** Under List, a form without a list shows its rows one at a time. */
  private kindOf({ fields }: Group, hasList: boolean): DialogKind | undefined {
    const { dialog } = this.target;
    const isList = fields.some(({ list }) => list);
    if (dialog === 'construct') return dialog;
    if (!isList) return dialog === 'input' || hasList ? 'input' : dialog;
    const isTree = fields[0]?.list?.node.children.some(({ tag }) => tag === 'TreeInfo');
    const isEditable = fields.some(
      (field) => !field.isPassive && !field.node.has('noEntry') && !field.node.isHidden,
    );
    return dialog === 'display-array' || isTree || !isEditable ? 'display-array' : 'input-array';
  }

  write(): string {
    const { parts, target, source } = this;
    const lists = parts.filter(({ isList }) => isList);
    const fillings = lists.map((list) => {
      this.usesDatabase ||= list.table !== undefined;
      this.functions.push(block(`FUNCTION fill_${list.variable}()`, list.filling, 'END FUNCTION'));
      return `CALL fill_${list.variable}()`;
    });
    const dialog = this.dialog();
    const database = this.database ?? 'formonly';
    const body = [
      ...(lists.length > 0
        ? [
            ['i', ...this.readOnly.map(({ variable }) => `${variable}_current`)].map(
              (name) => `DEFINE ${name} INTEGER`,
            ),
          ]
        : []),
      [
        'OPTIONS INPUT WRAP, FIELD ORDER FORM',
        ...(this.usesDatabase ? [`CONNECT TO ${quoted(database)}`] : []),
        ...Object.entries(loaders).flatMap(([kind, loader]) => {
          const name = target.resources?.[kind as keyof typeof loaders];
          return name ? `CALL ui.Interface.${loader}(${quoted(basename(name, extname(name)))})` : [];
        }),
        `OPEN FORM f FROM ${quoted(basename(target.path, extname(target.path)))}`,
        'DISPLAY FORM f',
        ...fillings,
      ],
      ['LET int_flag = FALSE', ...dialog],
      ...(parts.length > 0 ? [block('IF NOT int_flag THEN', this.report(), 'END IF')] : []),
    ];
    const sections = [
      [
        `# Runs ${basename(target.path).replace(/\s/g, ' ')} under ${target.dialog.toUpperCase().replace('-', ' ')}.`,
      ],
      ...(source.schema ? [[`SCHEMA ${/^\w+$/.test(database) ? database : quoted(database)}`]] : []),
      ...parts.map(({ definition }) => definition),
      block('MAIN', spaced(body), 'END MAIN'),
      ...this.functions,
    ];
    return `${spaced(sections).join('\n')}\n`;
  }

  private get readOnly(): GroupSource[] {
    return this.parts.filter(({ kind }) => kind === 'display-array');
  }

  private dialog(): string[] {
    const { parts } = this;
    const [only, second] = parts;
    if (!only)
      return block(
        'MENU',
        [
          ...this.actions(/^(accept|cancel|close)$/),
          ...['accept', 'cancel'].flatMap((name) => block(`ON ACTION ${name}`, ['EXIT MENU'])),
        ],
        'END MENU',
      );
    const end = ({ kind }: GroupSource): string => `END ${kind.replace('-array', '').toUpperCase()}`;
    if (!second) {
      const header = [...only.header, ...(only.kind === 'construct' ? [] : ['    ATTRIBUTES(UNBUFFERED)'])];
      return block(header, [...this.blocks(only), ...this.actions(predefinedActions)], end(only));
    }
    const closing = [
      ...block('ON ACTION accept', ['ACCEPT DIALOG']),
      ...block('ON ACTION cancel', ['LET int_flag = TRUE', 'EXIT DIALOG']),
    ];
    const subDialogs = parts.map((part) => block(part.header, this.blocks(part), end(part)));
    return block(
      'DIALOG ATTRIBUTES(UNBUFFERED)',
      spaced([...subDialogs, [...this.actions(predefinedActions), ...closing]]),
      'END DIALOG',
    );
  }

  /** A handler for each action that the form has a view of, so that none is greyed out. */
  private actions(skipped: RegExp): string[] {
    const isEditingRows = this.parts.some(({ kind }) => kind === 'input-array');
    const nodes = [...this.form.index.nodes, ...(this.source.resources ?? []).flatMap(descendants)];
    const names = nodes.flatMap(
      (node) => (actionNameOf(node) ?? node.attributes.doubleClick)?.replace(/.*\./, '') ?? [],
    );
    const isHandled = (name: string): boolean =>
      skipped.test(name) &&
      (isEditingRows || !/^(insert|append|delete)$/.test(name)) &&
      (this.parts.some(({ isList }) => isList) || !name.endsWith('row'));
    return [...new Set(names)]
      .filter((name) => /^[a-z_]\w*$/.test(name) && !isHandled(name))
      .flatMap((name) => block(`ON ACTION ${name}`, [`MESSAGE ${quoted(`Action ${name}`)}`]));
  }

  private blocks(part: GroupSource): string[] {
    if (part.kind === 'display-array')
      return block('BEFORE ROW', [`LET ${part.variable}_current = arr_curr()`]);
    return part.fields
      .filter((field) => field.widget.has('completer'))
      .flatMap((field) =>
        block(`ON CHANGE ${field.name}`, [`CALL ${this.proposer(field)}(DIALOG, fgl_dialog_getbuffer())`]),
      );
  }

  private proposer(field: Field): string {
    const name = this.names.take(`propose_${field.column}`);
    const listed =
      this.target.proposals?.[field.column] ?? (field.prefix === 'formonly' ? sampleTexts(field) : undefined);
    const add = block(
      'IF UPSHIFT(candidate.subString(1, typed.getLength())) = UPSHIFT(typed) AND items.getLength() < 50 THEN',
      ['LET items[items.getLength() + 1] = candidate'],
      'END IF',
    );
    const value = isCharacter(variableType(field)) ? field.name : `${field.name} || ''`;
    const loop = listed
      ? block('FOR i = 1 TO candidates.getLength()', ['LET candidate = candidates[i]', ...add], 'END FOR')
      : [
          `DECLARE ${name}_cursor CURSOR FOR`,
          ...indented([`SELECT DISTINCT ${value} FROM ${field.prefix} ORDER BY 1`]),
          ...block(`FOREACH ${name}_cursor INTO candidate`, add, 'END FOREACH'),
        ];
    const items =
      listed?.map(
        (text, at) => `${at === 0 ? '[' : ''}${quoted(text)}${at === listed.length - 1 ? ']' : ''}`,
      ) ?? [];
    const definitions = listed
      ? [
          ...wrapped('DEFINE candidates DYNAMIC ARRAY OF STRING =', items.length > 0 ? items : ['[]']),
          'DEFINE i INTEGER',
        ]
      : [];
    this.usesDatabase ||= !listed;
    const body = [
      ...definitions,
      'DEFINE candidate STRING',
      'DEFINE items DYNAMIC ARRAY OF STRING',
      '',
      ...loop,
      'CALL dlg.setCompleterItems(items)',
    ];
    this.functions.push(block(`FUNCTION ${name}(dlg ui.Dialog, typed STRING)`, body, 'END FUNCTION'));
    return name;
  }

  private report(): string[] {
    const { parts } = this;
    if (this.target.dialog !== 'construct') return parts.flatMap(({ report }) => report);
    const [first = '', ...others] = parts.map(({ variable }) => variable);
    const joins = others.flatMap((other) =>
      block(
        `IF ${other} != " 1=1" THEN`,
        [`LET ${first} = IIF(${first} = " 1=1", ${other}, ${first} || " and " || ${other})`],
        'END IF',
      ),
    );
    return [...joins, `DISPLAY ${first}`];
  }
}

function spaced(sections: readonly (readonly string[])[]): string[] {
  return sections.flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}
