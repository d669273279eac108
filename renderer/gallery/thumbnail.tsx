import './gallery.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { outlineOf } from '../../core/edit/outline/outline';
import { compileForm } from '../../core/form/compile-form';
import { paintBox } from '../canvas/paint/paint-scene';
import { Pen, readTheme } from '../canvas/paint/pen';
import { drawStrokes } from '../canvas/paint/strokes';
import { captionOf } from '../canvas/scene/captions';
import { heightOf, widthOf } from '../canvas/scene/geometry';
import { Scene } from '../canvas/scene/scene';
import type { ProjectEnvironment } from '../document/project-environment';
import { ImageLoader } from '../images/image-loader';
import { attempt } from '../ui/notices';
import { useTheme } from '../ui/theme';

/** Twice the size that it is shown at, for dense screens. */
const [width, height, margin] = [440, 280, 14];

interface ThumbnailProps {
  readonly environment: ProjectEnvironment;
  readonly path: string;
  /** Read from `path` when absent. */
  readonly text?: string;
}

async function paint(canvas: HTMLCanvasElement, { environment, path, text }: ThumbnailProps): Promise<void> {
  const source = text ?? (await environment.disk.readText(path));
  const context = canvas.getContext('2d');
  if (typeof source !== 'string' || !context || !canvas.isConnected) return;
  const form = await environment.files.settle(() => compileForm(path, source, environment));
  const strings = new Map<string, string>();
  context.reset();
  const pen = new Pen(readTheme(), strings, ImageLoader.of(environment));
  const { root } = new Scene(outlineOf(form), {
    pages: new Map(),
    captionOf: (element) => captionOf(element, strings),
    textWidth: (caption) => pen.textWidth(caption, { isBold: true }),
  });
  const [formWidth, formHeight] = [widthOf(root.rect), heightOf(root.rect)];
  const scale = Math.min((width - 2 * margin) / formWidth, (height - 2 * margin) / formHeight);
  context.setTransform(
    scale,
    0,
    0,
    scale,
    (width - formWidth * scale) / 2,
    (height - formHeight * scale) / 2,
  );
  paintBox(pen, root, root.rect);
  drawStrokes(context, pen.strokes);
}

/** A form as the canvas draws it, made small. */
export function Thumbnail({ environment, path, text }: ThumbnailProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  useEffect(
    () => attempt(() => canvas.current && paint(canvas.current, { environment, path, text })),
    [environment, path, text, theme],
  );
  return <canvas ref={canvas} className="form-thumbnail" width={width} height={height} aria-hidden />;
}
