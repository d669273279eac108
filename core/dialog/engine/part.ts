import type { PartKind } from '../../program/syntax/ast';
import { truthOf } from '../../values/compare';
import type { ValueContext } from '../../values/context';
import { FatalError, RuntimeError } from '../../values/errors';
import { toInteger } from '../../values/number';
import { assign, clear, leavesOf, nullValue } from '../../values/storage';
import { toText } from '../../values/text';
import type { Type } from '../../values/types';
import { ArrayValue, read, type Value } from '../../values/value';
import { noCondition, writeCriterion } from '../construct/condition';
import {
  type Attributes,
  type BlockSpec,
  type FieldName,
  type PartSpec,
  writeFieldName,
} from '../dialog-spec';
import type { Dialect } from '../run-request';
import type { FieldLine, Form } from '../ui/form';
import type { List } from '../ui/list';
import { Rows } from './rows';
import { Slot } from './slot';

export function flagOf(attributes: Attributes, name: string, fallback: boolean): boolean {
  const value = attributes.get(name);
  return value === undefined ? fallback : truthOf(value) === true;
}

/** An INPUT, CONSTRUCT, INPUT ARRAY or DISPLAY ARRAY, alone or inside a DIALOG, bound to its fields. */
export class Part {
  readonly kind: PartKind;
  /** What qualifies its actions: its NAME, or the screen record of a list. */
  readonly name: string;
  readonly slots: readonly Slot[];
  readonly rows?: Rows;
  /** Whether the current row was just made; a temporary one vanishes unless it is touched. */
  newRow?: 'temporary' | 'inserted';
  /** The current row as it was on entry, for ON ROW CHANGE. */
  rowOnEntry: readonly Value[] = [];
  /** Where the focus was when it last left. */
  lastSlot?: Slot;
  private readonly keepsValues: boolean;

  constructor(
    readonly spec: PartSpec,
    form: Form,
    readonly context: ValueContext,
    isSingular: boolean,
    staticCount: number,
  ) {
    const { kind, variables, attributes } = spec;
    this.kind = kind;
    this.keepsValues =
      kind === 'display-array' ||
      flagOf(attributes, 'without defaults', kind === 'input-array' && !isSingular);
    const columns = kind === 'construct' ? this.expandColumns(form) : [];
    const names = kind === 'construct' ? columns : variables.map(({ name = '' }) => ({ name }));
    const byName = (name: FieldName): FieldName => (form.find(name) ? name : { name: name.name });
    const bound = form.resolve(spec.fields ?? names.map(byName));
    const [first] = variables;
    this.name =
      toText(attributes.get('name') ?? null, context)?.toLowerCase() ?? spec.fields?.[0]?.prefix ?? '';
    if (kind === 'construct') {
      this.slots = paired(
        bound,
        columns,
        ({ field, line }, name) =>
          new Slot(this, field, field.type, () => undefined, line, writeFieldName(name)),
      );
    } else if (kind === 'input') {
      this.slots = paired(
        bound,
        variables,
        ({ field, line }, variable) =>
          new Slot(this, field, typeOr(variable.type, field.type), () => variable, line),
      );
    } else {
      const array = first && read(first);
      if (!first || !(array instanceof ArrayValue))
        throw new FatalError(`${kind.toUpperCase().replace('-', ' ')} needs an array.`);
      const count = toInteger(attributes.get('count') ?? staticCount, context) ?? 0;
      const rows = (this.rows = new Rows(
        first,
        bound.map(({ field }) => field),
        context,
        count,
      ));
      const { element } = array.type;
      const members = leavesOf({ cells: [nullValue(element)], index: 0, type: element });
      this.slots = paired(
        bound,
        members,
        ({ field }, { type }, at) =>
          new Slot(this, field, typeOr(type, field.type), () => rows.variable(rows.current, at)),
      );
    }
  }

  /** The word of its BEFORE and AFTER blocks. */
  get word(): string {
    return this.kind.replace('-array', '');
  }

  get list(): List | undefined {
    return this.slots.find(({ field }) => field.list)?.field.list;
  }

  /** Whether a DISPLAY ARRAY has the focus on a cell, and not on a whole row. */
  get focusesOnField(): boolean {
    return flagOf(this.spec.attributes, 'focusonfield', false);
  }

  /** Whether the program gives its rows a page at a time. */
  get isPaged(): boolean {
    return this.blockFor('on fill buffer') !== undefined;
  }

  /** Whether going past its last row, or into it while it is empty, makes a temporary row. */
  get autoAppends(): boolean {
    const addsRows = this.allows('append row') || this.allows('insert row');
    return this.kind === 'input-array' && flagOf(this.spec.attributes, 'auto append', addsRows);
  }

  /** Whether MAXCOUNT, or the size of a static array, leaves no room for another row. */
  get isFull(): boolean {
    const { rows, spec, context } = this;
    const most = toInteger(spec.attributes.get('maxcount') ?? null, context) || Infinity;
    return rows !== undefined && rows.count >= Math.min(most, rows.array.type.size ?? Infinity);
  }

  get checksRequired(): boolean {
    return this.rows ? this.newRow !== undefined : !this.keepsValues;
  }

  /** Whether the current row is a temporary one that the user has not touched. */
  get isRowUnused(): boolean {
    return this.newRow === 'temporary' && !this.slots.some((slot) => slot.isTouched && slot.isEditable);
  }

  blockFor(event: string): BlockSpec | undefined {
    return this.spec.blocks.find((block) => block.event === event);
  }

  allows(option: string): boolean {
    return flagOf(this.spec.attributes, option, true);
  }

  /** Gives the variables and the fields their first contents. */
  open(): void {
    const { rows, list, slots } = this;
    if (this.kind === 'construct') for (const slot of slots) slot.field.show(null, slot.line);
    else if (!rows && !this.keepsValues) this.applyDefaults();
    if (rows) {
      if (!this.keepsValues) {
        this.spec.variables.forEach(clear);
        rows.declaredCount = 0;
      }
      if (list) list.source = rows;
      if (this.kind === 'input-array') rows.buffer = (field) => slots[rows.columnOf(field)]?.text;
      rows.moveTo(1);
    } else if (list)
      list.edited = {
        line: slots.find(({ field }) => field.list)?.line ?? 0,
        fields: slots.map(({ field }) => field),
      };
    this.pull(true);
  }

  close(): void {
    const { rows, list } = this;
    if (this.kind === 'construct') for (const slot of this.slots) slot.text = '';
    if (!list) return;
    if (!rows) list.edited = undefined;
    else if (list.source === rows) list.freeze(flagOf(this.spec.attributes, 'keep current row', false));
  }

  applyDefaults(): void {
    for (const slot of this.slots) {
      const variable = slot.variable();
      if (variable) assign(variable, slot.field.defaultValue, this.context);
    }
  }

  pull(isForced = false): void {
    for (const slot of this.slots) slot.pull(isForced);
  }

  /** The SQL condition of a CONSTRUCT, without the criteria that are not valid. */
  condition(dialect: Dialect, slots = this.slots): string {
    const terms = slots.flatMap(({ criterion, column }) =>
      criterion && criterion !== 'invalid' ? [writeCriterion(column, criterion, dialect, this.context)] : [],
    );
    return terms.join(' and ') || noCondition;
  }

  storeCondition(dialect: Dialect): void {
    const [variable] = this.spec.variables;
    if (this.kind === 'construct' && variable) assign(variable, this.condition(dialect), this.context);
  }

  private expandColumns(form: Form): FieldName[] {
    return this.spec.columns.flatMap((column) => {
      if (column.name !== '*') return [column];
      const known = this.spec.schema?.tables.get(column.prefix ?? '');
      const names = known ? [...known.keys()] : form.resolve([column]).map(({ field }) => field.column);
      return names.map((name) => ({ prefix: column.prefix, name }));
    });
  }
}

function typeOr(type: Type, fallback: Type): Type {
  return type.kind === 'unknown' ? fallback : type;
}

function paired<Item>(
  bound: readonly FieldLine[],
  items: readonly Item[],
  make: (field: FieldLine, item: Item, at: number) => Slot,
): Slot[] {
  if (bound.length !== items.length)
    throw new RuntimeError(-1109, `There are ${items.length} for ${bound.length} fields.`);
  return items.map((item, at) => make(bound[at] as FieldLine, item, at));
}
