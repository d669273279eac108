import { basename } from 'pathe';
import { itemsMark } from '../edit/commands/copy';
import type { Intent, Target } from '../edit/intent';
import type { Outline } from '../edit/outline/outline';
import { isIdentifier } from '../edit/source/names';
import { isList } from '../form/catalog/item-types';
import { quoteString } from '../form/syntax/lexer';
import type { Schema, SchemaColumn } from '../resources/schema/parse-schema';
import { displayWidth, padToWidth } from '../text/display-width';
import { fieldFor } from './column-field';

const visibleRows = 6;

/** Writes a form out of columns. */
export class ColumnForm {
  private readonly tables = new Set<string>();
  private readonly tags = new Set<string>();
  private readonly definitions: string[] = [];
  private readonly records: string[] = [];

  constructor(private readonly schema: Schema) {}

  get schemaName(): string {
    return basename(this.schema.path).replace(/\.\w+$/, '');
  }

  /** A caption and a field on each row. With `hasTitles` the captions are TITLE attributes instead. */
  grid(columns: readonly SchemaColumn[], hasTitles = false): string[] {
    const captionWidth = Math.max(...columns.map((column) => displayWidth(fieldFor(column).caption))) + 1;
    const rows = columns.flatMap((column) => {
      const { caption, width, height } = fieldFor(column);
      const tag = this.define(column, width, hasTitles);
      const more = `${' '.repeat(captionWidth)}[${' '.repeat(tag.length)}]`;
      return [
        `${padToWidth(hasTitles ? '' : caption, captionWidth)}[${tag}]`,
        ...Array<string>(height - 1).fill(more),
      ];
    });
    return ['GRID', '{', ...rows, '}', 'END'];
  }

  table(columns: readonly SchemaColumn[]): string[] {
    const tags = columns.map((column) => this.define(column, fieldFor(column).width, true));
    const members = columns.map(({ table, name }) => `${table}.${name}`);
    this.records.push(`SCREEN RECORD sr_${columns[0]?.table}(${members.join(', ')});`);
    return ['TABLE', '{', ...Array<string>(visibleRows).fill(`[${tags.join('|')}]`), '}', 'END'];
  }

  text(title: string, layout: readonly string[]): string {
    const sections = [
      [`SCHEMA ${isIdentifier(this.schemaName) ? this.schemaName : quoteString(this.schemaName)}`],
      [`LAYOUT (TEXT = ${quoteString(title)})`, ...layout, 'END'],
      [`TABLES ${[...this.tables].join(', ')}`],
      ['ATTRIBUTES', ...this.definitions, 'END'],
      ...(this.records.length > 0 ? [['INSTRUCTIONS', ...this.records, 'END']] : []),
    ];
    return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
  }

  /** Gives the tag, as wide as its field. */
  private define(column: SchemaColumn, width: number, isColumn: boolean): string {
    const { kind, caption, scrolls } = fieldFor(column);
    let tag = /^[a-z_]\w*$/.test(column.name) && column.name.length <= width ? column.name : '';
    for (let count = 1; !tag || this.tags.has(tag); count++) tag = `${isColumn ? 'c' : 'f'}${count}`;
    this.tags.add(tag);
    this.tables.add(column.table);
    const attributes = [
      ...(isColumn ? [`TITLE = ${quoteString(caption)}`] : []),
      ...(scrolls ? ['SCROLL'] : []),
    ];
    this.definitions.push(
      `${[`${kind} ${tag} = ${column.table}.${column.name}`, ...attributes].join(', ')};`,
    );
    return tag.padEnd(width);
  }
}

/** Columns join a form as a paste does, which brings SCHEMA and TABLES up to date and avoids clashes of names. */
export function addColumns(
  outline: Outline,
  schema: Schema,
  columns: readonly SchemaColumn[],
  target: Target,
): Intent {
  const form = new ColumnForm(schema);
  const into = outline.get(target.into);
  const hasTitles =
    [into, into?.parent].some((element) => isList(element?.kind ?? '')) || into?.kind === 'STACK';
  return { do: 'paste', clip: `${itemsMark}\n${form.text('', form.grid(columns, hasTitles))}`, target };
}
