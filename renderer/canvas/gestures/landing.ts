import { takesCaption } from '../../../core/edit/commands/add-item';
import { captionBefore } from '../../../core/edit/outline/caption';
import { isOnCells } from '../../../core/edit/outline/element';
import { outlineOf } from '../../../core/edit/outline/outline';
import type { DragHint } from '../../designer/drag';
import type { Scene } from '../scene/scene';
import { captionHint, type Drop, feedbackAt } from './drop-on-cells';
import { boxesOnCells, type Feedback } from './feedback';

/**
 * A ghost first shows where the pointer puts the load. Once the command has been tried, it shows where the load
 * really lands: past a neighbour that it grazes, or lined up with the fields above it.
 */
export function landingOf(scene: Scene, { target }: Drop, trial: DragHint['trial']): Feedback | undefined {
  const { intent, result } = trial ?? {};
  const [grid] = scene.boxesOf(target?.into ?? '');
  const isTried = intent && 'target' in intent && JSON.stringify(intent.target) === JSON.stringify(target);
  if (!isTried || !result || !grid || !target?.cell) return undefined;
  const outline = outlineOf(result.form);
  const landed = result.selection.flatMap((id) => outline.get(id) ?? []).filter(isOnCells);
  const hasCaption =
    intent.do === 'add' ? intent.withCaption && takesCaption(intent.kind) : target.takesCaption;
  const captions = hasCaption ? landed.flatMap((field) => captionBefore(field) ?? []) : [];
  const cells = [...captions, ...landed].flatMap(({ shapes }) => shapes);
  const moved = new Set(intent.do === 'move' ? intent.ids : []);
  const neighbours = boxesOnCells(grid, ({ element }) => moved.has(element.id));
  return cells.length > 0
    ? feedbackAt(grid, cells, neighbours, target.takesCaption ? captionHint : '')
    : undefined;
}
