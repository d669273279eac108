import { base64Of } from '../../values/bytes';
import type { ValueContext } from '../../values/context';
import { convert } from '../../values/convert';
import { parseDate, today } from '../../values/date';
import { currentDateTime } from '../../values/datetime';
import { exactOf, isNumber, parseNumber } from '../../values/number';
import { clipped, toText } from '../../values/text';
import { isCharacter, isNumeric, parseSqlType, type Type, types } from '../../values/types';
import { formatUsing } from '../../values/using';
import { DateValue, LargeValue, type Value } from '../../values/value';
import type { List } from './list';
import type { UiNode } from './ui-node';

const choiceWidgets = new Set(['CheckBox', 'ComboBox', 'RadioGroup', 'Slider']);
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
    return choiceWidgets.has(this.widget.tag);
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

  format(value: Value): string {
    const mask = this.widget.attributes.format;
    if (value instanceof LargeValue && value.className === 'BYTE')
      return (value.content !== null && value.file) || '';
    if (mask && (isNumber(value) || value instanceof DateValue))
      return formatUsing(value, mask, this.context).trim();
    return clipped(toText(value, this.context) ?? '');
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
      const number = parseNumber(
        text,
        context,
        format !== undefined || (type.kind === 'decimal' && type.isMoney),
      );
      const isFraction = number !== null && type.kind === 'integer' && !exactOf(number).isInteger();
      return isFraction ? context.fail(-1304) : convert(number, type, context);
    });
    return { result, fault: fault && -1304 };
  }

  get defaultValue(): Value {
    return defaultOf(this.node.attributes.defaultValue, this.context);
  }

  /** How many cells a typed text may take: those of the tag, unless the text scrolls. */
  maxWidth(type: Type): number {
    const { widget, node } = this;
    const isLimited = isCharacter(type)
      ? !widget.has('scroll') && widget.tag !== 'TextEdit' && !this.isChoice
      : widget.tag === 'Edit' || widget.tag === 'ButtonEdit';
    return (isLimited && node.tag !== 'TableColumn' && Number(widget.attributes.width)) || Infinity;
  }

  /** How many characters fit both the variable and the tag. */
  maxLength(type: Type): number | undefined {
    const held = isCharacter(type) && !this.isChoice && 'length' in type ? type.length : Infinity;
    const length = Math.min(held, this.maxWidth(type));
    return length === Infinity ? undefined : length;
  }
}

/** The value of a DEFAULT, in a form or a schema. */
export function defaultOf(text: string | undefined, context: ValueContext): Value {
  if (text === 'TODAY') return today(context);
  return text === 'CURRENT' ? currentDateTime(context) : text || null;
}
