/** The built-in functions, classes and statements, by their names in lower case. */
import { isCharacter, type Type, types } from '../../values/types';
import { ArrayValue, DictionaryValue, ObjectValue, type Value } from '../../values/value';
import { sqlCommands } from '../sql/commands';
import { sqlHandleClass } from '../sql/sql-handle';
import { applicationClasses, applicationFunctionTable } from './application';
import { arrayMethodTable, dictionaryMethodTable, waitingArrayMethodTable } from './container-methods';
import { dialogClass } from './dialog-class';
import { dialogFunctionTable } from './dialog-functions';
import { domClasses } from './dom';
import { dragDropClass } from './drag-drop-class';
import { fileClasses, fileCommands } from './files';
import { jsonClasses } from './json';
import { byLowerCase, type Native, type PureFunction } from './native';
import { programCommands } from './program-commands';
import { pureFunctionTable } from './pure-functions';
import { screenCommands } from './screen-commands';
import { stringMethodTable, textClasses } from './string-methods';
import { uiClasses } from './ui-classes';
import { utilClasses } from './util';

export const commands = byLowerCase({
  ...programCommands,
  ...screenCommands,
  ...fileCommands,
  ...sqlCommands,
});
export const pureFunctions = byLowerCase(pureFunctionTable);
export const functions = byLowerCase({ ...applicationFunctionTable, ...dialogFunctionTable });
export const classes = byLowerCase({
  ...applicationClasses,
  ...textClasses,
  ...fileClasses,
  ...domClasses,
  ...jsonClasses,
  ...utilClasses,
  ...uiClasses,
  'ui.Dialog': dialogClass,
  'ui.DragDrop': dragDropClass,
  'base.SqlHandle': sqlHandleClass,
});

/** The results that are not as wide as an INTEGER in a comma list. */
export const resultTypes = byLowerCase<Type>({
  ...Object.fromEntries(['day', 'month', 'year', 'weekday'].map((name) => [name, types.smallint])),
  ...Object.fromEntries(
    [
      'equals',
      'equalsIgnoreCase',
      'matches',
      'contains',
      'hasMoreTokens',
      'isEof',
      'isRowSelected',
      'isSortReverse',
      'getFieldTouched',
      'exists',
    ].map((name) => [name, types.boolean]),
  ),
  ...{
    mdy: types.date,
    date: types.date,
    getLength: types.integer,
    length: types.integer,
    getIndexOf: types.integer,
  },
  ...Object.fromEntries(
    ['subString', 'getCharAt', 'trim', 'toUpperCase', 'toLowerCase', 'append', 'sfmt'].map((name) => [
      name,
      types.string,
    ]),
  ),
});

const stringMethods = byLowerCase<PureFunction>(stringMethodTable);
const arrayMethods = byLowerCase(arrayMethodTable);
const dictionaryMethods = byLowerCase(dictionaryMethodTable);
const waitingArrayMethods = byLowerCase(waitingArrayMethodTable);

export const pureMethodNames: ReadonlySet<string> = new Set([
  ...stringMethods.keys(),
  ...arrayMethods.keys(),
  ...dictionaryMethods.keys(),
]);

/** A method that needs no step of its own. */
export function pureMethodOf(type: Type, name: string): PureFunction | undefined {
  if (type.kind === 'array') return arrayMethods.get(name);
  if (type.kind === 'dictionary') return dictionaryMethods.get(name);
  return isCharacter(type) && type.kind !== 'text' && type.kind !== 'unknown'
    ? stringMethods.get(name)
    : undefined;
}

export function methodOfType(type: Type, name: string): Native | undefined {
  if (type.kind === 'text' || type.kind === 'byte') return classes.get(type.kind)?.methods.get(name);
  return pureMethodOf(type, name) ?? (type.kind === 'array' ? waitingArrayMethods.get(name) : undefined);
}

export function methodOfValue(value: Value, name: string): Native | undefined {
  if (value instanceof ObjectValue) return classes.get(value.className.toLowerCase())?.methods.get(name);
  return methodOfType(
    value instanceof ArrayValue || value instanceof DictionaryValue ? value.type : types.string,
    name,
  );
}
