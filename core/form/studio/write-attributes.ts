import { type AttributeSpec, attributeSpecs, isAccepted } from '../catalog/attributes';
import type { ItemKind } from '../catalog/item-types';
import { quoteString } from '../syntax/lexer';
import { parseInclude } from '../tree/include-list';
import { describeNode, type Note, type StudioNode } from './read-studio';

/** Studio's name for most attributes is the keyword or the form tree's name, in some letter case. */
const specsByName = new Map<string, AttributeSpec>([
  ...attributeSpecs.toReversed().map((spec) => [spec.xml.toLowerCase(), spec] as const),
  ...attributeSpecs.map((spec) => [spec.keyword.toLowerCase(), spec] as const),
]);

/** What says where an element is, what it is bound to, or something that only Studio needs. */
const bookkeeping = new RegExp(
  '^(name|uid|widget|pos[XY]|grid(Width|Height)|step[XY]|repeat|(row|column)Count|totalRows|items|unit.*|' +
    'field(Id|Type)|colName|sql.*|table_alias_name|tabName1?|length|.*Decimal|qual.*|lstr.*|percomment.*|' +
    'aggregate(Col|Table|TableAlias)?Name|CHECKSUM|gstVersion|database_name|defaultspacing|imagetype|' +
    'formfieldname|hrecindex|browserStatus|fourSTFile)$',
);

/** What Studio writes although the user chose nothing. */
const unchosen = new Set(
  `case=none century=r color=black colorcondition=black fontpitch=default justify=none sizepolicy=initial
   spacing=normal stretch=none tabindex=-1`.split(/\s+/),
);

/** Columns have a title wherever Studio has them; elsewhere it is a leftover that nothing shows. */
export function writeAttributes(node: StudioNode, kind: ItemKind, isColumn: boolean, note: Note): string[] {
  const written = Object.entries(node.attributes).flatMap(([studioName, value]) => {
    const [name = '', size] = studioName.split('-');
    if (bookkeeping.test(name) || unchosen.has(`${name}=${value}`.toLowerCase())) return [];
    const key = name === 'case' ? (/^up/i.test(value) ? 'upshift' : 'downshift') : name.toLowerCase();
    const spec = specsByName.get(key);
    const isOff = value === 'false' && spec?.shape.kind !== 'text' && key !== 'wantfixedpagesize';
    if (isOff || (spec?.isForColumns && !isColumn)) return [];
    const text = spec && isAccepted(spec, kind) ? writeValue(spec, name, value, node) : undefined;
    if (spec && text !== undefined) {
      const suffix = size && spec.takesSize ? `@${size.toUpperCase()}` : '';
      return spec.keyword + suffix + (text && ` = ${text}`);
    }
    note(`${describeNode(node)}: ${studioName}=${JSON.stringify(value)} is left out.`);
    return [];
  });
  const choices = node.choices.map(
    ({ attributes: { name = '', text = name, lstrtext } }) =>
      `(${quoteString(name)}, ${localized(text, lstrtext)})`,
  );
  return choices.length > 0 ? [...written, `ITEMS = (${choices.join(', ')})`] : written;
}

function localized(text: string, flag: string | undefined): string {
  return (flag === 'true' ? '%' : '') + quoteString(text);
}

/** A name may be `table.column`, and a schema label needs Studio's own schema file. */
function captionOf(value: string, node: StudioNode): string {
  if (!value.startsWith('dbschema:')) return value;
  return /\.(\w+)\/@/.exec(value)?.[1] ?? node.attributes.colName ?? node.name;
}

function literal(value: string, { attributes: { sqlType = 'CHAR' } }: StudioNode): string {
  const isBare = /^(-?\d+(\.\d+)?|TODAY|CURRENT)$/i.test(value) && !/CHAR|STRING/i.test(sqlType);
  return isBare ? value : quoteString(value.replace(/^"(.*)"$/, '$1'));
}

/** Empty for a flag, and nothing for a value that the attribute cannot have. */
function writeValue(spec: AttributeSpec, name: string, value: string, node: StudioNode): string | undefined {
  const { shape } = spec;
  const upper = value.toUpperCase();
  const onlyIf = (pattern: RegExp, text = value): string | undefined =>
    pattern.test(value) ? text : undefined;
  switch (shape.kind) {
    case 'flag':
      return value === 'false' ? 'NO' : shape.options?.[upper] ? upper : '';
    case 'choice':
      if (!shape.options.includes(upper)) return undefined;
      return shape.isQuoted ? quoteString(upper) : upper;
    case 'text':
      return localized(captionOf(value, node), node.attributes[`lstr${name.toLowerCase()}`]);
    case 'string':
      return quoteString(value);
    case 'literal':
      return literal(value, node);
    case 'integer':
      return onlyIf(/^-?\d+$/);
    case 'name':
    case 'accelerator':
      return onlyIf(/^[a-z_][\w.-]*$/i);
    case 'color':
      return onlyIf(/^(white|yellow|magenta|red|cyan|green|blue)$/i, upper);
    case 'size': {
      const unit = node.attributes[name === 'width' ? 'unitWidth' : 'unitHeight']?.toUpperCase() ?? '';
      return onlyIf(/^\d+$/, unit in shape.units ? `${value} ${unit}` : value);
    }
    case 'include': {
      const entries = parseInclude(value).map(({ from, to }) =>
        from === null ? 'NULL' : literal(from, node) + (to === undefined ? '' : ` TO ${literal(to, node)}`),
      );
      return `(${entries.join(', ')})`;
    }
    default:
      return undefined;
  }
}
