import { type IncludeEntry, parseInclude } from '../../form/tree/include-list';
import { compare, isSame } from '../../values/compare';
import type { ValueContext } from '../../values/context';
import { assign } from '../../values/storage';
import type { Type } from '../../values/types';
import { isNull, LargeValue, read, type Reference, type Value } from '../../values/value';
import { type Criterion, parseCriterion } from '../construct/criterion';
import type { Field } from '../ui/field';
import type { Part } from './part';

export function isIncluded(value: Value, entries: readonly IncludeEntry[], context: ValueContext): boolean {
  return entries.some(({ from, to }) => {
    if (from === null || value === null) return from === value || (value === null && from?.trim() === '');
    return (compare(value, from, context) ?? -1) >= 0 && (compare(value, to ?? from, context) ?? 1) <= 0;
  });
}

/** A field as one dialog controls it: its buffer, its variable and its flags. */
export class Slot {
  isActive = true;
  /** FIELD_TOUCHED. */
  isTouched = false;
  /** ON CHANGE fires when the content differs from this. */
  private baseline: Value = null;
  /** The variable and the buffer when they last agreed. */
  private synced: { value: Value | undefined; text: string | undefined } = { value: undefined, text: '' };
  private rowText = '';

  constructor(
    readonly part: Part,
    readonly field: Field,
    readonly type: Type,
    /** Nothing in a CONSTRUCT, or in a list without rows. */
    readonly variable: () => Reference | undefined,
    readonly line = 0,
    /** What a CONSTRUCT calls it in SQL. */
    readonly column = field.column,
  ) {}

  private get context(): ValueContext {
    return this.part.context;
  }

  /** The buffer. That of a list's current row is kept here; any other is the field's own text. */
  get text(): string {
    return this.part.rows && this.field.list ? this.rowText : this.field.textAt(this.line);
  }

  set text(text: string) {
    if (this.part.rows && this.field.list) this.rowText = text;
    else this.field.setText(text, this.line);
  }

  get value(): Value {
    const variable = this.variable();
    return variable ? read(variable) : null;
  }

  get isEditable(): boolean {
    const { kind } = this.part;
    return (
      kind !== 'display-array' &&
      !this.field.isPassive &&
      (kind === 'construct' || !this.field.node.has('noEntry'))
    );
  }

  /** In cells. A criterion may be of any length. */
  get inputLength(): number {
    return this.part.kind === 'construct' ? Infinity : this.field.inputLength(this.type);
  }

  /** Whether the buffer holds something that the variable does not. */
  get isPending(): boolean {
    return this.text !== this.synced.text;
  }

  get criterion(): Criterion | 'invalid' | undefined {
    const { field, type, context } = this;
    return parseCriterion(this.text, type, (text) => {
      // A bound need not be a value that the column can hold, so it is not rounded.
      const isExact = type.kind === 'decimal' || type.kind === 'float';
      const { result, fault } = isExact
        ? context.attempt(() => field.readNumber(text, type))
        : field.parse(text, type);
      return fault ? null : result;
    });
  }

  /** Shows the variable: if it has changed since the buffer last agreed with it, or in any case. */
  pull(isForced = false): void {
    const { value, field } = this;
    const isChanged = value !== this.synced.value || value instanceof LargeValue;
    if (this.part.kind === 'construct' || !(isForced || isChanged)) return;
    if (this.part.rows && field.list) this.rowText = field.format(value);
    else field.show(value, this.line);
    this.synced = { value, text: this.text };
  }

  /** Checks the buffer and copies it to the variable. Gives the number of the error, or 0. */
  push(): number {
    if (this.part.kind === 'construct') return this.criterion === 'invalid' ? -1304 : 0;
    const variable = this.variable();
    if (!this.isPending || !variable || !this.isEditable) return 0;
    const { result, fault } = this.field.parse(this.text, this.type);
    if (fault) return fault;
    if (!this.includes(result)) return -1301;
    assign(variable, result, this.context);
    this.pull(true);
    return 0;
  }

  discard(): void {
    this.text = '';
    this.pull(true);
  }

  /** While the user types: the variable follows if it can, and the buffer stays to be checked later. */
  pushDraft(): void {
    const variable = this.variable();
    const { result, fault } = this.field.parse(this.text, this.type);
    if (!variable || fault) return;
    assign(variable, result, this.context);
    this.synced = { value: this.value, text: undefined };
  }

  /** NOT NULL, REQUIRED and INCLUDE. Gives the number of the error, or 0. */
  check(): number {
    if (this.part.kind === 'construct') return this.push();
    const { node } = this.field;
    const value = typeof this.value === 'string' && this.value.trim() === '' ? null : this.value;
    const isMissing = node.has('required') && this.part.checksRequired && !this.isTouched;
    if (isNull(value) && (node.has('notNull') || isMissing)) return -1305;
    return this.includes(value) ? 0 : -1301;
  }

  /** Whether ON CHANGE is due. It is then not due again for the same content. */
  takeChange(): boolean {
    const content = this.content;
    const isChanged = this.isTouched && !isSame(content, this.baseline, this.context);
    this.baseline = content;
    return isChanged;
  }

  resetBaseline(): void {
    this.baseline = this.content;
  }

  private get content(): Value {
    return this.part.kind === 'construct' ? this.text : this.value;
  }

  private includes(value: Value): boolean {
    const { include } = this.field.node.attributes;
    return include === undefined || isIncluded(value, parseInclude(include), this.context);
  }
}
