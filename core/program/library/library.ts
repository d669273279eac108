/** The built-in functions, classes and statements, by their names in lower case. */
import { isCharacter, type Type, types } from '../../values/types';
import { ArrayValue, DictionaryValue, ObjectValue, type Value } from '../../values/value';
import { sqlCommands } from '../sql/commands';
import { sqlHandleClass } from '../sql/sql-handle';
import { applicationClasses, applicationFunctionTable } from './application';
import { channelClass } from './channel';
import { arrayMethodTable, dictionaryMethodTable, waitingArrayMethodTable } from './container-methods';
import { dialogClass } from './dialog-class';
import { dialogFunctionTable } from './dialog-functions';
import { domClasses } from './dom';
import { dragDropClass } from './drag-drop-class';
import { jsonClasses } from './json';
import { largeClass, largeCommands } from './large-objects';
import { messageBoxTable } from './message-boxes';
import { byLowerCase, type Native, type PureFunction } from './native';
import { pathClass } from './os-path';
import { programCommands } from './program-commands';
import { pureFunctionTable } from './pure-functions';
import { screenCommands } from './screen-commands';
import { stringMethodTable, textClasses } from './string-methods';
import { uiClasses } from './ui-classes';
import { utilClasses } from './util';
import { timeClasses } from './util-time';

export const commands = byLowerCase({
  ...programCommands,
  ...screenCommands,
  ...largeCommands,
  ...sqlCommands,
});
export const pureFunctions = byLowerCase(pureFunctionTable);
export const functions = byLowerCase({
  ...applicationFunctionTable,
  ...dialogFunctionTable,
  ...messageBoxTable,
});
export const classes = byLowerCase({
  ...applicationClasses,
  ...textClasses,
  ...domClasses,
  ...jsonClasses,
  ...utilClasses,
  ...timeClasses,
  ...uiClasses,
  'ui.Dialog': dialogClass,
  'ui.DragDrop': dragDropClass,
  'base.Channel': channelClass,
  'os.Path': pathClass,
  TEXT: largeClass,
  BYTE: largeClass,
  'base.SqlHandle': sqlHandleClass,
});

function giving(type: Type, names: string): Record<string, Type> {
  return Object.fromEntries(names.split(' ').map((name) => [name, type]));
}

/** The types of results, by the name of a function or method. A comma list takes any other number for an INTEGER. */
export const resultTypes = byLowerCase<Type>({
  ...giving(types.smallint, 'day month year weekday'),
  ...giving(types.integer, 'length getLength getIndexOf'),
  ...giving(types.date, 'date mdy'),
  ...giving(types.boolean, 'equals equalsIgnoreCase matches contains exists hasMoreTokens isEof'),
  ...giving(types.boolean, 'isRowSelected isSortReverse getFieldTouched'),
  ...giving(types.string, 'sfmt subString getCharAt trim toUpperCase toLowerCase append'),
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
