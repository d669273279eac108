import type { NodeData, NodeId, ScreenSize } from '../../../core/dialog/protocol';
import { numberAttribute } from '../../../core/form/tree/form-node';
import { widgetIn } from '../layout/stretch';
import { emsOfCells, emsOfText } from '../look/sizes';
import { attributesAt } from '../look/use-look';

/** Left to right. The tree has them in the order of the screen record, and TABINDEX tells the drawn order. */
export function columnsOf(table: NodeData): NodeData[] {
  const columns = table.children.filter(({ tag }) => tag === 'TableColumn');
  const rank = (column: NodeData): number => numberAttribute(column, 'tabIndex');
  return columns.every(rank) ? columns.toSorted((a, b) => rank(a) - rank(b)) : columns;
}

/** Whether neither the column, as with UNSORTABLE, nor its table, as with UNSORTABLECOLUMNS, forbids it. */
export function allows(
  table: NodeData,
  column: NodeData,
  what: 'sortable' | 'sizable' | 'hidable' | 'movable',
): boolean {
  const own = column.attributes[`un${what}`] ?? widgetIn(column).attributes[`un${what}`];
  return own !== '1' && table.attributes[`un${what}Columns`] !== '1';
}

/** A cell's padding, and the room for a sort arrow or a widget's button, in em. */
const padding = 1.4;
const button = 1.3;

/** Where room is short, a column keeps this share of its tag, which digits and ordinary text still fit. */
const tightest = 0.8;

/** In em: as wide as the tag, or a share of it, and never narrower than the title. */
export function naturalWidth(column: NodeData, share = 1): number {
  const { attributes, tag } = widgetIn(column);
  const hasButton = /^(ButtonEdit|ComboBox|Date|Time|Spin)/.test(tag) || attributes.imageColumn !== undefined;
  const cells = emsOfCells(
    /^\d+$/.test(attributes.width ?? '') ? Number(attributes.width) : 10,
    attributes.sample,
  );
  const title = emsOfText(column.attributes.text ?? '', 600) + 0.3;
  return Math.max(cells * share + (hasButton ? button : 0), title) + padding;
}

/** CSS tracks. Spare room goes to the columns that stretch, or to all of them if none does. */
export function columnTracks(
  table: NodeData,
  columns: readonly NodeData[],
  size: ScreenSize,
  dragged: ReadonlyMap<NodeId, number>,
): { tracks: string; least: string } {
  const looks = columns.map((column) => attributesAt(widgetIn(column), size));
  const asks = looks.map(
    ({ stretch }) =>
      stretch === 'x' || stretch === 'both' || (!stretch && table.attributes.stretchColumns === '1'),
  );
  const sized = columns.map((column, at) => {
    const { stretchMin, stretchMax } = looks[at] ?? {};
    const pixels = dragged.get(column.id);
    if (pixels !== undefined) return { least: `${pixels}px`, track: `${pixels}px` };
    const ems = asks[at] && stretchMin ? emsOfCells(Number(stretchMin)) + padding : naturalWidth(column);
    const least = Math.min(ems, naturalWidth(column, tightest));
    const most = stretchMax ? `${emsOfCells(Number(stretchMax)) + padding}em` : `${ems}fr`;
    const isStretched = asks[at] || !asks.includes(true);
    return { least: `${least}em`, track: `minmax(${least}em, ${isStretched ? most : `${ems}em`})` };
  });
  return {
    tracks: sized.map(({ track }) => track).join(' '),
    least: `calc(${['0px', ...sized.map(({ least }) => least)].join(' + ')})`,
  };
}
