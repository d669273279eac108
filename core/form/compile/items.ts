import type { SchemaColumn } from '../../resources/schema/parse-schema';
import { fieldKinds, type ItemKind, itemTypes } from '../catalog/item-types';
import { syntaxError } from '../syntax/problems';
import { type Attribute, type ColumnReference, type Definition, lastAttribute } from '../syntax/syntax';
import { nameOf } from '../syntax/token-reader';
import { applyAttributes, type Target } from './apply-attribute';
import { checkValues } from './check-values';
import { convertLegacyWidget, legacyWidgetNames } from './legacy-widget';
import { createNode, type OpenNode } from './nodes';
import type { ColumnResolver } from './resolve-column';
import { applyDisplay, applyValidation } from './schema-defaults';
import type { Unit } from './unit';

/** A definition with its nodes, before and after it is given its place. */
export interface Item {
  readonly unit: Unit;
  readonly definition: Definition;
  /** The widget that it comes to: WIDGET, WORDWRAP and the schema can make an EDIT something else. */
  readonly kind: ItemKind;
  readonly holder: OpenNode;
  readonly widget: OpenNode;
  readonly column?: SchemaColumn;
  /** Its field name is missing or wrong, and that is reported. */
  readonly isMisnamed: boolean;
  /** Another field has the same name, and that is reported. */
  isRepeated?: boolean;
  isPlaced: boolean;
  /** The node that holds it. */
  parent?: OpenNode;
  /** The rows of the screen array that it is part of. */
  rowCount?: number;
}

export function isFieldItem(item: Item): boolean {
  return item.holder !== item.widget && item.kind !== 'AGGREGATE';
}

export function createItem(definition: Definition, unit: Unit, columns: ColumnResolver): Item {
  if (itemTypes[definition.kind].role === 'field') return createField(definition, unit, columns);
  const { kind, name } = definition;
  const node = createNode(itemTypes[kind].node, name ? { name: name.key } : {});
  applyAttributes(definition.attributes, { kind, holder: node, widget: node }, unit.problems);
  if (kind === 'BUTTON' && !name && !definition.isBroken) {
    unit.problems.error(
      syntaxError,
      definition.tag ?? definition,
      'A BUTTON needs the name of its action after the colon.',
    );
  }
  return unplaced(unit, definition, kind, node, node, undefined, false);
}

/** Every item gets every property at once, so that the engine sees one shape. */
function unplaced(
  unit: Unit,
  definition: Definition,
  kind: ItemKind,
  holder: OpenNode,
  widget: OpenNode,
  column: SchemaColumn | undefined,
  isMisnamed: boolean,
): Item {
  return {
    unit,
    definition,
    kind,
    holder,
    widget,
    column,
    isMisnamed,
    isRepeated: false,
    isPlaced: false,
    parent: undefined,
    rowCount: undefined,
  };
}

function createField(definition: Definition, unit: Unit, columns: ColumnResolver): Item {
  const { field } = definition;
  const resolved = field && columns.resolve(field);
  const column = field?.like ? columns.resolve(field.like).column : resolved?.column;
  const prefix = resolved?.prefix ?? 'formonly';
  const columnName = field?.column.key ?? definition.tag?.key ?? '';
  const schemaKind = definition.keyword?.key === 'FIELD' ? column?.validation.get('ITEMTYPE') : undefined;
  const written = fieldKinds.get(schemaKind?.toUpperCase() ?? '') ?? definition.kind;

  const widget = createNode('');
  const { implied } = itemTypes[written];
  if (implied) Object.assign(widget.attributes, implied);
  const holder = createNode('FormField', { name: `${prefix}.${columnName}`, colName: columnName }, [widget]);
  const { attributes } = holder;
  const sqlType = field?.sqlType ?? column?.sqlType;
  if (sqlType) attributes.sqlType = sqlType;
  attributes.sqlTabName = prefix;
  if (column?.notNull) attributes.notNull = '1';
  if (column?.isSerial) attributes.noEntry = '1';

  const target = { kind: written, holder, widget, tag: definition.tag?.key };
  applySchemaDefaults(definition, column, columns, target);
  applyAttributes(definition.attributes, target, unit.problems);
  if (attributes.notNull) attributes.required = '1';

  const kind = convertLegacyWidget(written, holder, widget) ?? reportUnknownWidget(definition, unit);
  widget.tag = itemTypes[kind].node;
  const { impliedOnField } = itemTypes[kind];
  if (impliedOnField) Object.assign(attributes, impliedOnField);
  if (kind !== written) Object.assign(widget.attributes, itemTypes[kind].implied);
  const isMisnamed = !resolved || resolved.isWrong === true;
  const item = unplaced(unit, definition, kind, holder, widget, column, isMisnamed);
  checkValues(item);
  return item;
}

function applySchemaDefaults(
  definition: Definition,
  own: SchemaColumn | undefined,
  columns: ColumnResolver,
  target: Target,
): void {
  const validated = columnNamedBy(lastAttribute(definition, 'VALIDATE LIKE'), own, columns);
  const displayed = columnNamedBy(lastAttribute(definition, 'DISPLAY LIKE'), own, columns);
  if (validated) applyValidation(validated, target);
  if (displayed) applyDisplay(displayed, target);
}

function columnNamedBy(
  attribute: Attribute | undefined,
  own: SchemaColumn | undefined,
  columns: ColumnResolver,
): SchemaColumn | undefined {
  const reference = attribute && referenceIn(attribute);
  return reference ? columns.resolve(reference).column : own;
}

function referenceIn(attribute: Attribute): ColumnReference | undefined {
  const [first, second] = attribute.value.filter((token) => token.kind === 'word').map(nameOf);
  return (
    first && {
      start: first.start,
      end: (second ?? first).end,
      table: second && first,
      column: second ?? first,
    }
  );
}

function reportUnknownWidget(definition: Definition, unit: Unit): ItemKind {
  const message = `This WIDGET is shown as a plain field. The known ones are ${legacyWidgetNames.join(', ')}.`;
  unit.problems.warning(-8005, lastAttribute(definition, 'WIDGET') ?? definition, message);
  return definition.kind;
}
