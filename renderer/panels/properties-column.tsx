import './properties/properties.css';
import { basename } from 'pathe';
import { type KeyboardEvent, memo, type ReactNode, useDeferredValue, useState } from 'react';
import { ownName, typeLabel } from '../../core/edit/outline/describe';
import { type Element, valueOf } from '../../core/edit/outline/element';
import { foreignSourceOf } from '../../core/edit/outline/locate';
import { shownView } from '../canvas/canvas-view';
import { Designer, type DesignerProps, useDesigner } from '../designer/designer';
import { openSource } from '../designer/open-source';
import type { DocumentProps } from '../document/open-document';
import { Button } from '../ui/button';
import { TextInput } from '../ui/inputs';
import { attempt } from '../ui/notices';
import { AttributeRows } from './properties/attribute-rows';
import { LegacyRows, SchemaRow } from './properties/form-rows';
import { IdentityRows, KindRow } from './properties/identity-rows';
import { ChildList, RecordFields } from './properties/member-lists';
import { PositionRows } from './properties/position-rows';
import { FilterContext, PropertyGroup } from './properties/property-row';

const origins = { subform: 'the subform', include: 'the included file', macro: 'a macro of' };

function ForeignNote({ designer, element }: DesignerProps & { element: Element }): ReactNode {
  const foreign = foreignSourceOf(element, designer.state.outline);
  if (!foreign) return null;
  return (
    <div className="foreign-note">
      <p>
        This comes from {origins[foreign.from]} {basename(foreign.location.path)}.
      </p>
      <Button icon="link-external" onClick={() => attempt(() => openSource(designer, element))}>
        Go to Source
      </Button>
    </div>
  );
}

const Rows = memo(function Rows({
  designer,
  elements,
}: DesignerProps & { elements: readonly Element[] }): ReactNode {
  const [element, another] = elements;
  if (!element) return null;
  const isForm = !another && (element.kind === 'LAYOUT' || element.kind === 'SCREEN');
  const isInSubform = elements.some(({ scope }) => scope !== designer.state.outline.form.main);
  return (
    <>
      {!another && <ForeignNote {...{ designer, element }} />}
      <fieldset disabled={isInSubform}>
        {another ? (
          <PropertyGroup title="Selection">
            <KindRow {...{ designer, elements }} />
          </PropertyGroup>
        ) : (
          <>
            <IdentityRows {...{ designer, element }} />
            <PositionRows {...{ designer, element }} />
            {element.record ? (
              <RecordFields {...{ designer, element }} />
            ) : (
              <ChildList {...{ designer, element }} />
            )}
          </>
        )}
        {isForm && <SchemaRow designer={designer} />}
        <AttributeRows {...{ designer, elements }} />
        {isForm && <LegacyRows designer={designer} />}
      </fieldset>
    </>
  );
});

function returnToCanvas({ key, defaultPrevented }: KeyboardEvent): void {
  if (key === 'Escape' && !defaultPrevented) shownView()?.scroller.focus();
}

/** The rows start afresh for another selection, but not for the new id of one that is renamed in them. */
function useRowsKey(elements: readonly Element[]): number {
  const ids = elements.map(({ id }) => id).join();
  const [shown, setShown] = useState({ ids, key: 0 });
  if (ids !== shown.ids) {
    const isEditing = document.activeElement?.matches('.properties-body :is(input, select)');
    setShown({ ids, key: isEditing ? shown.key : shown.key + 1 });
  }
  return shown.key;
}

export function PropertiesColumn({ document }: DocumentProps): ReactNode {
  const designer = Designer.of(document);
  const [filter, setFilter] = useState('');
  // The canvas and the source come first while the user types.
  const { selection, outline } = useDeferredValue(useDesigner(designer, (state) => state));
  // With nothing selected, the panel is about the form, which a SCREEN is if there is no LAYOUT.
  const form = outline.root.block ? outline.root : (outline.root.children[0] ?? outline.root);
  const elements = selection.length > 0 && selection[0] !== outline.root ? selection : [form];
  const [element = form, another] = elements;
  const rowsKey = useRowsKey(elements);
  return (
    <>
      <header className="properties-header" onKeyDown={(event) => filter === '' && returnToCanvas(event)}>
        <h2 className="truncated">
          {another ? `${elements.length} items` : (ownName(element) ?? typeLabel(element))}{' '}
          {!another && ownName(element) !== undefined && (
            <span className="muted">{valueOf(element, 'sqlType') ?? typeLabel(element)}</span>
          )}
        </h2>
        <TextInput
          type="search"
          aria-label="Filter properties"
          placeholder="Filter properties"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      </header>
      <div className="properties-body" onKeyDown={returnToCanvas}>
        <FilterContext value={filter.trim().toLowerCase()}>
          <Rows key={rowsKey} designer={designer} elements={elements} />
        </FilterContext>
        {filter.trim() && <p className="empty-state no-property">No property matches.</p>}
      </div>
    </>
  );
}
