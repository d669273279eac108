import { actionNames, columnNames, imageNames, styleNames } from '../../edit/suggestions';
import type { HouseStyle } from '../../edit/source/house-style';
import { type AttributeSpec, attributeSpecs } from '../../form/catalog/attributes';
import type { ItemKind } from '../../form/catalog/item-types';
import type { CompiledForm } from '../../form/compile-form';
import { type Proposal, proposing } from '../help';

const colors = ['BLACK', 'BLUE', 'CYAN', 'GREEN', 'MAGENTA', 'RED', 'WHITE', 'YELLOW'];

/** The attributes that the manual lists for an item, less those that it has and those of old forms. */
export function attributeProposals(kind: ItemKind, used: ReadonlySet<string>, style: HouseStyle): Proposal[] {
  return attributeSpecs
    .filter(({ items, group, keyword }) => items.has(kind) && group !== 'Legacy' && !used.has(keyword))
    .map((spec) => {
      const label = style.attribute(spec);
      const after = spec.shape.kind === 'flag' ? '' : spec.shape.kind === 'column' ? ' ' : style.equals;
      return { label, kind: 'attribute', text: label + after, detail: spec.summary };
    });
}

export function fieldProposals({ main }: CompiledForm, isQualified: boolean): Proposal[] {
  return main.index.items
    .filter(({ definition }) => definition.field)
    .map(({ holder: { attributes } }) => ({
      label: (isQualified ? attributes.name : attributes.colName) ?? '',
      kind: 'field',
      detail: attributes.sqlType,
    }));
}

export function columnProposals(form: CompiledForm): Proposal[] {
  return columnNames(form).map((label) => {
    const [prefix = '', column = ''] = label.split('.');
    const table = form.schema?.tables.get(form.main.unit.tables.get(prefix) ?? prefix);
    return { label, kind: 'field', detail: table?.get(column)?.sqlType };
  });
}

/** What may follow the `=` of an attribute. Inside quotes, strings come without their own. */
export function valueProposals(
  form: CompiledForm,
  { shape }: AttributeSpec,
  isInString: boolean,
): Proposal[] {
  const quoted = (proposals: Proposal[]): Proposal[] =>
    isInString ? proposals : proposals.map((proposal) => ({ ...proposal, text: `"${proposal.label}"` }));
  if (shape.kind === 'string' && shape.suggests === 'style')
    return quoted(proposing('value', styleNames(form)));
  if (shape.kind === 'string' && shape.suggests === 'image') {
    const { pictures, glyphs } = imageNames(form.environment, form.path);
    return quoted([...proposing('image', pictures, 'Picture'), ...proposing('image', glyphs, 'Glyph')]);
  }
  if (shape.kind === 'choice' && shape.isQuoted) return quoted(proposing('value', shape.options));
  if (isInString) return [];
  if (shape.kind === 'choice') return proposing('value', shape.options);
  if (shape.kind === 'flag') return proposing('value', Object.keys(shape.options ?? {}));
  if (shape.kind === 'color') return proposing('value', colors);
  if (shape.kind === 'name' && shape.suggests === 'action') return proposing('action', actionNames(form));
  return shape.kind === 'name' && shape.suggests === 'field' ? fieldProposals(form, false) : [];
}
