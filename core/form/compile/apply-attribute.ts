import { didYouMean } from '../../text/nearest-name';
import {
  type AttributeSpec,
  attributeSpecs,
  findAttribute,
  isAccepted,
  type ValueShape,
} from '../catalog/attributes';
import { type ItemKind, itemTypes } from '../catalog/item-types';
import { usageOf } from '../catalog/usage';
import type { Token } from '../syntax/lexer';
import { type Problems, syntaxError } from '../syntax/problems';
import type { Attribute } from '../syntax/syntax';
import {
  type PropertyValue,
  readInclude,
  readItems,
  readLiteral,
  readProperties,
  readText,
} from '../syntax/values';
import type { FormNode } from '../tree/form-node';
import { formatInclude } from '../tree/include-list';
import { applyColor } from './apply-color';
import { createNode, setText } from './nodes';

/** Where attributes go. For all but a field, `holder` and `widget` are the same node. */
export interface Target {
  readonly kind: ItemKind;
  readonly holder: FormNode;
  readonly widget: FormNode;
  /** The item's own tag in lower case, which COLOR WHERE may use. */
  readonly tag?: string;
}

export const screenSizes = ['small', 'medium', 'large'];

export function applyAttributes(attributes: readonly Attribute[], target: Target, problems: Problems): void {
  for (const attribute of attributes) {
    const spec = findAttribute(attribute.keyword);
    const { keyword, keywordRange, size } = attribute;
    if (!spec) {
      const known = attributeSpecs
        .filter((other) => other.items.has(target.kind))
        .map((other) => other.keyword);
      problems.error(
        syntaxError,
        keywordRange,
        `${keyword} is not an attribute.${didYouMean(keyword, known) || ' Remove it.'}`,
      );
    } else if (!isAccepted(spec, target.kind)) {
      const { keyword: type, role } = itemTypes[target.kind];
      const item = role === 'static' && type !== target.kind ? `a static ${type}` : type;
      problems.error(
        -6810,
        keywordRange,
        `${keyword} does not apply to ${item}. Remove it, or change the item's type.`,
      );
    } else if (size && (!spec.takesSize || !screenSizes.includes(size.key))) {
      const advice = spec.takesSize
        ? 'Use @SMALL, @MEDIUM or @LARGE.'
        : `${keyword} is the same at every screen size.`;
      problems.error(syntaxError, size, `@${size.text} cannot be used here. ${advice}`);
    } else if (spec.isIgnored) {
      problems.warning(-8005, keywordRange, `${keyword} has no effect in Genero and can be removed.`);
    } else if (
      !applyValue(attribute, spec, target, problems) &&
      !attribute.value.some((token) => token.isUnclosed)
    ) {
      problems.error(syntaxError, attribute, `Write this as ${usageOf(spec)}.`);
    }
  }
}

/** False when the value does not have the attribute's shape. */
function applyValue(attribute: Attribute, spec: AttributeSpec, target: Target, problems: Problems): boolean {
  const node = spec.isOnField ? target.holder : target.widget;
  const name = attribute.size ? `${spec.xml}_${attribute.size.key}` : spec.xml;
  const hasEquals = attribute.value[0]?.key === '=';
  const tokens = hasEquals ? attribute.value.slice(1) : attribute.value;
  const { shape } = spec;
  if (shape.kind === 'flag' && tokens.length === 0) {
    if (spec.flagValue === null) delete node.attributes[name];
    else node.attributes[name] = spec.flagValue ?? '1';
    return !hasEquals;
  }
  const isBare = shape.kind === 'column' || shape.kind === 'keyLabel' || spec.keyword === 'WORDWRAP';
  if (!hasEquals && !isBare && target.kind !== 'SCREEN') return false;
  switch (shape.kind) {
    case 'text':
    case 'string': {
      const isWord =
        shape.kind === 'string' && tokens.length === 1 && shape.words?.includes(tokens[0]?.key ?? '');
      const value = isWord ? { text: tokens[0]?.key ?? '', isLocalized: false } : readText(tokens);
      if (value) setText(node, name, value.text, value.isLocalized);
      return value !== undefined;
    }
    case 'items':
      return applyItems(attribute, tokens, node, problems);
    case 'properties': {
      const map = readProperties(tokens);
      if (map) node.children.push(propertyNode('properties', { map }));
      return map !== undefined;
    }
    case 'keyLabel':
      return applyKeyLabel(tokens, node);
    case 'color':
      return applyColor(tokens, target.widget, target.tag, problems);
    case 'column':
      // What the column stands for is applied from the schema.
      return /^\w+(\.\w+)?$/.test(tokens.map((token) => token.text).join(''));
    default: {
      const value = plainValue(shape, tokens);
      if (value !== undefined) node.attributes[name] = value;
      return value !== undefined;
    }
  }
}

function plainValue(shape: ValueShape, tokens: readonly Token[]): string | undefined {
  const first = tokens[0];
  const second = tokens.length > 1 ? tokens[1] : undefined;
  const written = second ? tokens.map((token) => token.text).join('') : (first?.text ?? '');
  const word = second ? '' : first?.key || (readText(tokens)?.text ?? written).toUpperCase();
  switch (shape.kind) {
    case 'flag':
      return shape.options?.[word];
    case 'choice':
      // Genero Studio writes an empty string for a choice that was never made.
      if (!shape.options.includes(word)) return shape.isQuoted && written === '""' ? '' : undefined;
      return shape.isQuoted ? word : word.toLowerCase();
    case 'integer':
      if (/^[1-9]\d*$/.test(written) && !second) return written;
      return /^[+-]?\d+$/.test(written) && (!second || first?.kind === 'symbol')
        ? String(BigInt(written))
        : undefined;
    case 'size': {
      const unit = shape.units[second?.key ?? 'CHARACTERS'];
      return first?.kind === 'number' && tokens.length <= 2 && unit !== undefined
        ? first.text + unit
        : undefined;
    }
    case 'name':
      return isJoinedBy('.', tokens) ? written.toLowerCase() : undefined;
    case 'accelerator':
      return isJoinedBy('-', tokens) ? written.toLowerCase() : readText(tokens)?.text.toLowerCase();
    case 'include': {
      const entries = readInclude(tokens);
      return entries && formatInclude(entries);
    }
    default:
      return readLiteral(tokens);
  }
}

function isJoinedBy(mark: string, tokens: readonly Token[]): boolean {
  const fits = (token: Token, index: number): boolean =>
    index % 2 === 1 ? token.key === mark : token.kind === 'word' || token.kind === 'number';
  return tokens.length % 2 === 1 && tokens.every(fits);
}

function applyItems(
  attribute: Attribute,
  tokens: readonly Token[],
  node: FormNode,
  problems: Problems,
): boolean {
  const items = readItems(tokens);
  const values = new Set<string>();
  for (const { value, text, isLocalized } of items ?? []) {
    if (values.has(value))
      problems.error(-6827, attribute, `The value "${value}" is listed twice. Remove one.`);
    values.add(value);
    const item = createNode('Item', { name: value });
    setText(item, 'text', text, isLocalized);
    node.children.push(item);
  }
  return items !== undefined;
}

function propertyNode(name: string | undefined, value: PropertyValue): FormNode {
  const attributes: Record<string, string> = name === undefined ? {} : { name };
  if ('map' in value)
    return createNode(
      'PropertyDict',
      attributes,
      value.map.map((entry) => propertyNode(...entry)),
    );
  if ('list' in value)
    return createNode(
      'PropertyArray',
      attributes,
      value.list.map((entry) => propertyNode(undefined, entry)),
    );
  const node = createNode('Property', attributes);
  setText(node, 'value', value.text, value.isLocalized);
  return node;
}

export function applyKeyLabel(tokens: readonly Token[], node: FormNode): boolean {
  const equals = tokens.findIndex((token) => token.key === '=');
  const name = plainValue({ kind: 'accelerator' }, tokens.slice(0, Math.max(0, equals)));
  const caption = readText(tokens.slice(equals + 1));
  if (name === undefined || !caption) return false;
  const label = createNode('KeyLabel', { name });
  setText(label, 'text', caption.text, caption.isLocalized);
  node.children.push(label);
  return true;
}
