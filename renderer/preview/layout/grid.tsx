import { use, type CSSProperties, type ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { SizeContext, useLook } from '../look/use-look';
import { Element, type ElementProps } from './element';
import { captionsOf, placementsIn } from './placements';
import { isStretching, StretchContext, tracksOf } from './stretch';

/**
 * The children of a grid on the tracks of a CSS grid, one for each cell of the drawing. Tracks grow to fit
 * what spans them and empty ones have no size, which is Genero's rule too.
 */
export function useCells(node: NodeData): { tracks: CSSProperties; cells: ReactNode } {
  const size = use(SizeContext);
  const fieldsStretch = use(StretchContext);
  const placements = placementsIn(node, size);
  const captions = captionsOf(placements);
  const columns: boolean[] = [];
  const rows: boolean[] = [];
  const cover = (tracks: boolean[], start: number, span: number, isStretched: boolean): void => {
    tracks.length = Math.max(tracks.length, start + span);
    if (isStretched) tracks.fill(true, start, start + span);
  };
  const cells = placements.map(({ node: child, x, y, width, height, line }) => {
    cover(columns, x, width, isStretching(child, 'x', size, fieldsStretch));
    cover(rows, y, height, isStretching(child, 'y', size, fieldsStretch));
    const area = `${y + 1} / ${x + 1} / span ${height} / span ${width}`;
    return (
      <Element
        key={`${child.id} ${line}`}
        node={child}
        area={area}
        caption={captions.get(child)}
        line={line}
      />
    );
  });
  // Where nothing stretches, the groups at the right edge still reach that of the grid's neighbours.
  const atEdge = placements.filter(({ x, width }) => x + width === columns.length);
  if (!columns.includes(true) && atEdge.every(({ node: { tag } }) => tag === 'Group' || tag === 'HLine'))
    columns.fill(true, -1);
  return { tracks: { gridTemplateColumns: tracksOf(columns), gridTemplateRows: tracksOf(rows) }, cells };
}

export function Grid({ node, area }: ElementProps): ReactNode {
  const { css, attributes } = useLook(node);
  const { tracks, cells } = useCells(node);
  return (
    <div className="run-grid" title={attributes.comment} style={{ ...css, ...tracks, gridArea: area }}>
      {cells}
    </div>
  );
}
