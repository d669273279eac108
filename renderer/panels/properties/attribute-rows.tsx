import type { ReactNode } from 'react';
import { valueTokens } from '../../../core/edit/attribute-values';
import { type Element, ownerOf, valueOf } from '../../../core/edit/outline/element';
import { type AttributeSpec, attributeSpecs, findAttribute } from '../../../core/form/catalog/attributes';
import { isList, itemTypes } from '../../../core/form/catalog/item-types';
import { screenSizes } from '../../../core/form/compile/apply-attribute';
import type { Attribute } from '../../../core/form/syntax/syntax';
import { joinTokens } from '../../../core/form/syntax/values';
import type { Designer } from '../../designer/designer';
import { IconButton } from '../../ui/button';
import { Menu } from '../../ui/menu';
import { attributeEditors } from './attribute-editors';
import { PropertyGroup, PropertyRow } from './property-row';

interface Props {
  readonly designer: Designer;
  readonly elements: readonly Element[];
}

const attributesOf = (element: Element): readonly Attribute[] => ownerOf(element)?.attributes ?? [];

/** What the manual lists for the element where it stands, and whatever else is written on it. */
function isOffered(spec: AttributeSpec, element: Element): boolean {
  const { kind, role, parent, area } = element;
  if (attributesOf(element).some(({ keyword }) => keyword === spec.keyword)) return true;
  if (!kind || !spec.items.has(kind) || (kind === 'LAYOUT' && !element.block)) return false;
  // A drawn title is edited as the column's text.
  if (spec.keyword === 'TITLE' && element.column) return false;
  if (spec.group === 'Legacy') return area?.kind === 'SCREEN' && !spec.isIgnored;
  if (spec.keyword === 'GRIDCHILDRENINPARENT') return role === 'region';
  return (
    !spec.isForColumns ||
    isList(parent?.kind ?? '') ||
    (spec.keyword === 'TITLE' && (role === 'stacked' || kind === 'SCREEN'))
  );
}

/** What the schema, the type or the layout gives the item while the attribute is not written. */
function impliedValue(spec: AttributeSpec, element: Element): string {
  const value = valueOf(element, spec.xml);
  if (
    value === undefined ||
    spec.flagValue !== undefined ||
    spec.keyword === 'TITLE' ||
    spec.shape.kind === 'size'
  )
    return '';
  if (spec.shape.kind === 'flag')
    return element.item?.column && spec.isOnField && spec.keyword !== 'REQUIRED'
      ? 'by the schema'
      : 'implied';
  return spec.keyword === 'TABINDEX' ? `${value}, by position` : value;
}

/** One of the rows of an attribute that can be written more than once. */
interface Variant {
  readonly size?: string;
  readonly nth?: number;
}

/** A row for each COLOR of an item, and one more once a condition leaves room for another. */
function colorVariants(colors: readonly Attribute[]): Variant[] {
  const hasCondition = colors.some(({ value }) => value.some(({ key }) => key === 'WHERE'));
  return Array.from({ length: Math.max(1, colors.length + Number(hasCondition)) }, (_, nth) => ({ nth }));
}

/** What a variant for one screen size starts as. */
const firstValues: Partial<Record<AttributeSpec['shape']['kind'], string>> = { flag: '', integer: '1' };

function AttributeRow({
  designer,
  elements,
  spec,
  size,
  nth,
}: Props & { spec: AttributeSpec } & Variant): ReactNode {
  const { keyword, shape } = spec;
  const written = elements.map((element) =>
    attributesOf(element)
      .filter((attribute) => attribute.keyword === keyword && attribute.size?.key === size)
      .at(nth ?? -1),
  );
  const isMixed =
    new Set(written.map((attribute) => attribute && joinTokens(valueTokens(attribute)))).size > 1;
  const tokens = written[0] && !isMixed ? valueTokens(written[0]) : undefined;
  const [only, another] = elements;
  const showsImplied = only && !another && !tokens && !size && !nth;
  const implied = showsImplied ? impliedValue(spec, only) : '';
  const placeholder = isMixed ? 'mixed' : implied;
  const intent = { do: 'setAttribute', ids: elements.map(({ id }) => id), keyword, size, nth } as const;
  const Editor = attributeEditors[shape.kind];
  const label = size ? `${spec.label} @${size}` : nth ? `${spec.label} ${nth + 1}` : spec.label;
  return (
    <PropertyRow
      designer={designer}
      label={label}
      help={`${keyword}: ${spec.summary}`}
      isSet={written.some(Boolean)}
      reset={intent}
    >
      {(control) => {
        const addVariant = (screen: string): unknown =>
          control.perform({
            ...intent,
            size: screen,
            value: shape.kind === 'choice' ? shape.options.at(-1) : firstValues[shape.kind],
          });
        return (
          <>
            <Editor
              {...{ designer, control, spec, tokens, placeholder }}
              set={(value) => control.perform({ ...intent, value })}
            />
            {spec.takesSize && !size && (
              <Menu
                groups={() => [
                  screenSizes.map((screen) => ({
                    label: `On ${screen} screens`,
                    run: () => addVariant(screen),
                  })),
                ]}
              >
                <IconButton icon="device-mobile" label={`${spec.label} for one screen size`} />
              </Menu>
            )}
          </>
        );
      }}
    </PropertyRow>
  );
}

/** Every attribute that all of the elements can have, by group. */
export function AttributeRows({ designer, elements }: Props): ReactNode {
  const specs = attributeSpecs.filter((spec) => elements.every((element) => isOffered(spec, element)));
  const written = elements.flatMap(attributesOf);
  const unknown = [
    ...new Set(written.map(({ keyword }) => keyword).filter((keyword) => !findAttribute(keyword))),
  ];
  const variantsOf = ({ keyword }: AttributeSpec): Variant[] => {
    const own = written.filter((attribute) => attribute.keyword === keyword);
    if (keyword === 'COLOR' && elements.length === 1) return colorVariants(own);
    const sizes = screenSizes.filter((size) => own.some((attribute) => attribute.size?.key === size));
    return [{}, ...sizes.map((size) => ({ size }))];
  };
  const title = (group: string): string =>
    group === 'Action' && elements[0]?.kind && itemTypes[elements[0].kind].hasButton ? 'Button' : group;
  return (
    <>
      {[...new Set(specs.map(({ group }) => group))].map((group) => (
        <PropertyGroup key={group} title={title(group)}>
          {specs
            .filter((spec) => spec.group === group)
            .flatMap((spec) =>
              variantsOf(spec).map(({ size, nth }) => (
                <AttributeRow
                  key={`${spec.keyword} ${size} ${nth}`}
                  {...{ designer, elements, spec, size, nth }}
                />
              )),
            )}
        </PropertyGroup>
      ))}
      <PropertyGroup title="Unknown">
        {unknown.map((keyword) => (
          <PropertyRow
            key={keyword}
            designer={designer}
            label={keyword}
            isSet
            reset={{ do: 'setAttribute', ids: elements.map(({ id }) => id), keyword }}
          >
            {() => <span className="muted truncated">not an attribute</span>}
          </PropertyRow>
        ))}
      </PropertyGroup>
    </>
  );
}
