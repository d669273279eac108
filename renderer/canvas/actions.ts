import type { Action } from '../actions/action';
import { usePreferences } from '../ui/preferences';
import { type CanvasView, shownView } from './canvas-view';

const levels = [0.1, 0.25, 0.33, 0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 2, 3];

function zoomAction(
  id: string,
  label: string,
  icon: string,
  shortcuts: string[],
  run: (view: CanvasView, zoom: number) => void,
): Action {
  return {
    ...{ id: `canvas.${id}`, label, icon, shortcuts, menu: ['View', 3] },
    isEnabled: () => shownView() !== undefined,
    run(view = shownView()) {
      if (view) run(view, view.designer.state.zoom);
    },
  };
}

export const actions: readonly Action[] = [
  zoomAction('zoomIn', 'Zoom In', 'zoom-in', ['Mod+=', 'Mod++', 'Mod+Shift++'], (view, zoom) =>
    view.zoomTo(levels.find((level) => level > zoom + 0.005) ?? zoom),
  ),
  zoomAction('zoomOut', 'Zoom Out', 'zoom-out', ['Mod+-'], (view, zoom) =>
    view.zoomTo(levels.findLast((level) => level < zoom - 0.005) ?? zoom),
  ),
  zoomAction('actualSize', 'Actual Size', 'screen-normal', ['Mod+0'], (view) => view.zoomTo(1)),
  zoomAction('fit', 'Zoom to Fit', 'screen-full', ['Mod+9'], (view) => view.zoomToFit()),
  {
    id: 'canvas.uniformCells',
    label: 'Uniform Cells',
    menu: ['View', 3],
    isChecked: () => usePreferences.getState().hasUniformCells,
    run: () => usePreferences.setState(({ hasUniformCells }) => ({ hasUniformCells: !hasUniformCells })),
  },
];
