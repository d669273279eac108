import type { BlockEntry } from '../program/machine/task';
import type { PartKind } from '../program/syntax/ast';
import { ObjectValue, type Reference, type Value } from '../values/value';

/** `[prefix[line].]name` in lower case, where the name may be `*` and the line counts from 1. */
export interface FieldName {
  readonly prefix?: string;
  readonly line?: number;
  readonly name: string;
}

export function parseFieldName(text: string): FieldName {
  const [, prefix, line, name = ''] =
    /^(?:([^[]*)(?:\[(\d+)\])?\.)?([^]*)$/.exec(text.trim().toLowerCase()) ?? [];
  return { prefix, name, line: line === undefined ? undefined : Number(line) };
}

export function writeFieldName({ prefix, name }: FieldName): string {
  return prefix ? `${prefix}.${name}` : name;
}

export type Attributes = ReadonlyMap<string, Value>;

export interface BlockSpec {
  readonly event: string;
  readonly names: readonly string[];
  readonly infield?: string;
  readonly values: readonly Value[];
  /** Receives the row of ON EXPAND and ON COLLAPSE, or the object of a drag. */
  readonly variable?: Reference;
  readonly attributes: Attributes;
  /** The program's code and its offset. Neither is there in a dynamic dialog. */
  readonly entry?: BlockEntry;
  readonly at?: number;
  /** For the dialogs of built-in functions. */
  readonly handler?: () => void;
}

/** `append` for ON APPEND, and so on for the blocks with which a DISPLAY ARRAY changes its rows. */
export function rowVerbOf(event: string): string | undefined {
  return /^on (append|insert|update|delete)$/.exec(event)?.[1];
}

export interface PartSpec {
  readonly kind: PartKind;
  /** The simple variables of an INPUT, the condition of a CONSTRUCT, or the array of a list. */
  readonly variables: readonly Reference[];
  /** Absent for BY NAME. */
  readonly fields?: readonly FieldName[];
  readonly columns: readonly FieldName[];
  /** The columns of each table, for `ON table.*`. */
  readonly schema?: { readonly tables: ReadonlyMap<string, ReadonlyMap<string, unknown>> };
  readonly attributes: Attributes;
  readonly blocks: readonly BlockSpec[];
}

/** An interactive statement with its expressions evaluated. */
export interface DialogSpec {
  readonly form: 'singular' | 'dialog' | 'menu' | 'prompt';
  readonly parts: readonly PartSpec[];
  readonly attributes: Attributes;
  readonly blocks: readonly BlockSpec[];
  readonly text?: string;
  readonly target?: Reference;
}

/** A MENU of these styles is a window of its own, and ends after one choice. */
export function boxStyleOf({ form, attributes }: DialogSpec): 'dialog' | 'popup' | undefined {
  const style = attributes.get('style');
  if (form !== 'menu' || typeof style !== 'string') return undefined;
  if (/\b(dialog|winmsg)\b/i.test(style)) return 'dialog';
  return /\bpopup\b/i.test(style) ? 'popup' : undefined;
}

/** What the DIALOG block of a module gives to the SUBDIALOG that calls it. */
export class DeclaredDialog extends ObjectValue {
  readonly className = 'DIALOG';
  constructor(readonly spec: DialogSpec) {
    super();
  }
}
