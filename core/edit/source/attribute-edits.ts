import { type AttributeSpec, findAttribute } from '../../form/catalog/attributes';
import type { Attribute, Block, Definition } from '../../form/syntax/syntax';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import { refuse } from '../refusal';
import type { HouseStyle } from './house-style';
import { insertion, listRemovals, listSeparator, rewrite, tokensIn } from './lines';

type Owner = Block | Definition;

export function specOf(keyword: string): AttributeSpec {
  return findAttribute(keyword) ?? refuse(`${keyword} is not an attribute.`);
}

/** Whether the value follows the keyword without an `=`. */
function isBare({ shape, keyword }: AttributeSpec, owner?: Owner): boolean {
  return (
    shape.kind === 'column' || shape.kind === 'keyLabel' || keyword === 'WORDWRAP' || owner?.kind === 'SCREEN'
  );
}

export function attributeText(
  style: HouseStyle,
  keyword: string,
  value = '',
  size?: string,
  owner?: Owner,
): string {
  const spec = specOf(keyword);
  const name = style.attribute(spec) + (size ? `@${inCaseOf(style, spec, size)}` : '');
  return value === ''
    ? name
    : name + (isBare(spec, owner) ? ' ' : style.equals) + valueText(style, spec, value);
}

function inCaseOf(style: HouseStyle, spec: AttributeSpec, word: string): string {
  return style.attribute(spec) === spec.keyword ? word.toUpperCase() : word.toLowerCase();
}

/** A value that is a keyword takes the letter case of the attribute. */
function valueText(style: HouseStyle, spec: AttributeSpec, value: string): string {
  const isKeyword = ['choice', 'flag', 'size', 'color'].includes(spec.shape.kind) && /^[\w ]+$/.test(value);
  return isKeyword && !/where/i.test(value) ? inCaseOf(style, spec, value) : value;
}

/** Sets an attribute in place, or adds it at the end. */
export function attributeSetting(
  draft: Draft,
  owner: Owner,
  keyword: string,
  value: string,
  size?: string,
  nth?: number,
): TextEdit[] {
  const { syntax, style } = draft;
  const spec = specOf(keyword);
  // UPSHIFT and DOWNSHIFT, or an old and a new spelling, take each other's place.
  const isSame = (attribute: Attribute): boolean =>
    attribute.size?.key === size && findAttribute(attribute.keyword)?.xml === spec.xml;
  const isReplaced = (attribute: Attribute): boolean =>
    keyword !== 'COLOR' || !attribute.value.some(({ key }) => key === 'WHERE') || /where/i.test(value);
  const same = owner.attributes.filter(isSame);
  const existing = nth === undefined ? same.findLast(isReplaced) : same[nth];
  const text = attributeText(style, keyword, value, size, owner);
  if (existing) {
    const first = existing.value[existing.value[0]?.key === '=' ? 1 : 0];
    const keepsKeyword = first && value !== '' && existing.keyword === keyword;
    return [
      keepsKeyword
        ? rewrite(syntax, { start: first.start, end: existing.end }, valueText(style, spec, value))
        : rewrite(syntax, existing, text),
    ];
  }
  const last = owner.attributes.at(-1);
  if (last?.value.some(({ isUnclosed }) => isUnclosed))
    refuse('A string here lacks its closing quote. Mend that first.');
  if (owner.kind === 'SCREEN') return [insertion(owner.headerEnd, ` ${text}`)];
  if (last) return [insertion(last.end, listSeparator(syntax.text, owner.attributes) + text)];
  if (owner.is === 'definition')
    return [insertion(owner.headerEnd, `${(owner.field ?? owner.name) ? ',' : ''} ${text}`)];
  return [
    owner.parentheses
      ? insertion(owner.parentheses.start + 1, text)
      : insertion(owner.headerEnd, ` (${text})`),
  ];
}

export function attributeRemovals(
  { syntax }: Draft,
  owner: Owner,
  isRemoved: (attribute: Attribute) => boolean,
): TextEdit[] {
  const { attributes } = owner;
  const removed = attributes.filter(isRemoved);
  const last = removed.at(-1);
  if (!last) return [];
  const blankBefore = (start: number): number => start - Number(syntax.text[start - 1] === ' ');
  if (owner.kind === 'SCREEN')
    return removed.map(({ start, end }) => rewrite(syntax, { start: blankBefore(start), end }, ''));
  if (removed.length < attributes.length)
    return listRemovals(syntax, attributes, (index) => removed.includes(attributes[index] ?? last));
  const all =
    owner.is === 'block'
      ? owner.parentheses
      : {
          start: tokensIn(syntax, { start: owner.headerEnd, end: last.end })[0]?.start ?? last.start,
          end: last.end,
        };
  return all ? [{ ...rewrite(syntax, all, ''), start: blankBefore(all.start) }] : [];
}
