import { vi } from 'vitest';
import { outlineOf } from '../../core/edit/outline/outline';
import { paintBox } from '../../renderer/canvas/paint/paint-scene';
import { Pen } from '../../renderer/canvas/paint/pen';
import { sceneContext } from '../../renderer/canvas/paint/scene-context';
import { Scene } from '../../renderer/canvas/scene/scene';
import { compile } from '../form/forms';

// These need a page. Every character is 7 pixels wide, about the mean of the real font.
vi.mock('../../renderer/canvas/paint/text-width', () => ({ textWidth: (text) => 7 * text.length }));
vi.mock('../../renderer/ui/theme', () => ({}));
vi.stubGlobal('Path2D', class {});

const colors = new Proxy({}, { get: (_, name) => name });

export const newPen = () => new Pen({ colors }, new Map(), new Map());

export const layOut = (text, isUniform = false) =>
  new Scene(outlineOf(compile(text)), sceneContext(newPen(), new Map(), isUniform));

/** The pen that has painted a scene. */
export function painted({ root }) {
  const pen = newPen();
  paintBox(pen, root, root.rect);
  return pen;
}
