import { fieldTypeOf } from '../../form/catalog/item-types';
import { base64Of } from '../../values/bytes';
import type { ValueContext } from '../../values/context';
import { convert } from '../../values/convert';
import { isoDateMask, parseDate, today } from '../../values/date';
import { currentDateTime } from '../../values/datetime';
import { exactOf, isNumber, type Numeric, parseNumber, shortenNumber } from '../../values/number';
import { clipped, cutToWidth, toText, widthOfType } from '../../values/text';
import { isCharacter, isNumeric, parseSqlType, type Type, types } from '../../values/types';
import { formatUsing } from '../../values/using';
import { DateValue, LargeValue, type Value } from '../../values/value';
import type { List } from './list';
import type { UiNode } from './ui-node';

const lineWidgets = new Set(['Edit', 'ButtonEdit']);
const passiveWidgets = new Set(['Label', 'Image', 'ProgressBar', 'PhantomEdit', 'WebComponent', 'Canvas']);

/** A form field, which turns values into the texts that it shows, and back. */
export class Field {
  /** What was displayed to each line of a screen array, and how. */
  lines: string[] = [];
  displays: (string | undefined)[] = [];
  list?: List;
  /** COLOR WHERE: the colour for a value. */
  colorFor?: (value: Value) => string | undefined;
  /** What ATTRIBUTES of the last DISPLAY asked for. */
  emphasis?: string;
  readonly name: string;
  readonly prefix: string;
  readonly column: string;

  constructor(
    readonly node: UiNode,
    private readonly context: ValueContext,
    /** A summary cell has no node of its own: it lives on its column's. */
    readonly isAggregate = false,
  ) {
    const { name = '', colName = '', aggregateName = '' } = node.attributes;
    const parts = (isAggregate ? aggregateName : name || colName).toLowerCase().split('.');
    this.column = parts.at(-1) ?? '';
    this.prefix = parts.at(-2) ?? 'formonly';
    this.name = `${this.prefix}.${this.column}`;
  }

  get widget(): UiNode {
    return this.node.children.find(({ tag }) => tag !== 'LStr') ?? this.node;
  }

  /** The type that the form gives it, which CONSTRUCT goes by. */
  get type(): Type {
    return parseSqlType(this.node.attributes.sqlType ?? '') ?? types.string;
  }

  get isPhantom(): boolean {
    return this.node.tag.startsWith('Phantom');
  }

  get isChoice(): boolean {
    return fieldTypeOf(this.widget.tag)?.isChoice === true;
  }

  get isPassive(): boolean {
    return this.isPhantom || passiveWidgets.has(this.widget.tag);
  }

  /** The keys of a choice widget; undefined where any value will do. */
  get choices(): string[] | undefined {
    const { tag, attributes, children } = this.widget;
    if (tag === 'CheckBox') return [attributes.valueChecked ?? '1', attributes.valueUnchecked ?? '0'];
    if (tag !== 'ComboBox' && tag !== 'RadioGroup') return undefined;
    return children.filter((child) => child.tag === 'Item').map((item) => item.attributes.name ?? '');
  }

  textAt(line: number): string {
    if (this.isAggregate) return this.node.attributes.aggregateValue ?? '';
    return (this.list ? this.lines[line] : this.node.attributes.value) ?? '';
  }

  setText(text: string, line = 0): void {
    if (this.isAggregate) this.node.set('aggregateValue', text);
    else if (this.list) this.lines[line] = text;
    else if (!this.isPhantom || text) this.node.set('value', text);
  }

  /** Shows a value, with its colour and, for a BYTE, its picture. */
  show(value: Value, line = 0): void {
    this.setText(this.format(value), line);
    if (this.isAggregate) return;
    const display = this.colorFor?.(value) ?? this.emphasis;
    if (this.list) this.displays[line] = display;
    else {
      this.node.set('display', display);
      const bytes =
        value instanceof LargeValue && value.content instanceof Uint8Array ? value.content : undefined;
      this.node.set('imageBytes', bytes && base64Of(bytes));
      if (isNumber(value)) this.node.setFlag('numAlign', true);
    }
  }

  /** A text that is too long for its field is cut. A number loses decimals; else it, or a date, turns into stars. */
  format(value: Value): string {
    const { context } = this;
    const mask = this.widget.attributes.format;
    if (value instanceof LargeValue && value.className === 'BYTE')
      return (value.content !== null && value.file) || '';
    // The user can widen a column, so only the fields of a grid overflow.
    const length = this.node.tag === 'TableColumn' ? Infinity : this.cells;
    if (typeof value === 'string' || value === null || value instanceof LargeValue) {
      const hasRoom = this.widget.has('scroll') || /^(x|both)$/i.test(this.widget.attributes.stretch ?? '');
      return clipped(cutToWidth(toText(value, context) ?? '', hasRoom ? Infinity : length));
    }
    const isMasked = mask && (isNumber(value) || value instanceof DateValue);
    const text = isMasked ? formatUsing(value, mask, context).trim() : (toText(value, context) ?? '');
    if (text.length <= length) return text;
    const shorter =
      isMasked || typeof value === 'number' || !isNumber(value)
        ? undefined
        : shortenNumber(value, length, context);
    return shorter ?? '*'.repeat(length);
  }

  /** The value of a typed text, or the number of the error that it deserves. */
  parse(typed: string, type: Type): { result: Value; fault: number } {
    const { context } = this;
    const { format, century } = this.widget.attributes;
    const text = clipped(typed);
    if (text === '') return { result: null, fault: 0 };
    if (type.kind === 'date') return context.attempt(() => parseDate(text, context, format, century));
    const { result, fault } = context.attempt(() => {
      if (!isNumeric(type)) return convert(text, type, context);
      const number = this.readNumber(text, type);
      const isFraction = number !== null && type.kind === 'integer' && !exactOf(number).isInteger();
      return isFraction ? context.fail(-1304) : convert(number, type, context);
    });
    return { result, fault: fault && -1304 };
  }

  /** With its digits as typed. Only MONEY, or a field with a mask, takes currency symbols. */
  readNumber(text: string, type: Type): Numeric | null {
    const hasSymbols =
      this.widget.attributes.format !== undefined || (type.kind === 'decimal' && type.isMoney);
    return parseNumber(text, this.context, hasSymbols);
  }

  get defaultValue(): Value {
    return defaultOf(this.node.attributes.defaultValue, this.context);
  }

  /** How many cells a typed text may take. A wide character takes two. */
  inputLength(type: Type): number {
    const { tag, attributes } = this.widget;
    if (this.isChoice) return Infinity;
    if (isCharacter(type))
      return Math.min(
        'length' in type ? type.length : Infinity,
        this.widget.has('scroll') ? Infinity : this.cells,
      );
    if (lineWidgets.has(tag)) return this.cells;
    // A picker goes by its variable. A year can be typed in full whatever the mask shows.
    const written = Math.max(attributes.format?.length ?? 0, type.kind === 'date' ? isoDateMask.length : 0);
    return Math.max(widthOfType(type, this.context), written) || Infinity;
  }

  /** The width of the tag, for the widgets that it limits. */
  private get cells(): number {
    const { tag, attributes } = this.widget;
    return (lineWidgets.has(tag) && Number(attributes.width)) || Infinity;
  }
}

/** The value of a DEFAULT, in a form or a schema. */
export function defaultOf(text: string | undefined, context: ValueContext): Value {
  if (text === 'TODAY') return today(context);
  return text === 'CURRENT' ? currentDateTime(context) : text || null;
}
