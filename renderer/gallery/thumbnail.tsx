import './gallery.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type Outline, outlineOf } from '../../core/edit/outline/outline';
import { compileForm } from '../../core/form/compile-form';
import { loadStrings } from '../../core/resources/strings';
import { paintBox } from '../canvas/paint/paint-scene';
import { Pen, readTheme } from '../canvas/paint/pen';
import { sceneContext } from '../canvas/paint/scene-context';
import { drawStrokes } from '../canvas/paint/strokes';
import { heightOf, widthOf } from '../canvas/scene/geometry';
import { Scene } from '../canvas/scene/scene';
import type { Strings } from '../designer/use-strings';
import type { ProjectEnvironment } from '../document/project-environment';
import { ImageLoader } from '../images/image-loader';
import { attempt } from '../ui/notices';
import { useTheme } from '../ui/theme';

/** Twice the size that it is shown at, for dense screens. */
const width = 440;
const height = 280;
const margin = 14;

interface ThumbnailProps {
  readonly environment: ProjectEnvironment;
  readonly path: string;
  /** Read from `path` when absent. */
  readonly text?: string;
}

interface Subject {
  readonly outline: Outline;
  readonly strings: Strings;
}

function compile(environment: ProjectEnvironment, path: string, source: string): Promise<Subject> {
  return environment.files.settle(() => ({
    outline: outlineOf(compileForm(path, source, environment)),
    strings: loadStrings(environment, path).texts,
  }));
}

function paint(context: CanvasRenderingContext2D, { outline, strings }: Subject, images: ImageLoader): void {
  const pen = new Pen(readTheme(), strings, images);
  const { root } = new Scene(outline, sceneContext(pen, new Map()));
  const [formWidth, formHeight] = [widthOf(root.rect), heightOf(root.rect)];
  const scale = Math.min((width - 2 * margin) / formWidth, (height - 2 * margin) / formHeight);
  context.reset();
  context.translate((width - formWidth * scale) / 2, (height - formHeight * scale) / 2);
  context.scale(scale, scale);
  paintBox(pen, root, root.rect);
  drawStrokes(context, pen.strokes);
}

/** A form as the canvas draws it, made small. */
export function Thumbnail({ environment, path, text }: ThumbnailProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  const [subject, setSubject] = useState<Subject>();
  useEffect(() => {
    attempt(async () => {
      const source = text ?? (await environment.disk.readText(path));
      // A card that has been scrolled past is not worth compiling.
      if (typeof source === 'string' && canvas.current) setSubject(await compile(environment, path, source));
    });
  }, [environment, path, text]);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !subject) return;
    const images = ImageLoader.of(environment);
    let frame = 0;
    // Images arrive one by one, for every card in sight.
    const paintSoon = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => attempt(() => paint(context, subject, images)));
    };
    const unsubscribe = images.subscribe(paintSoon);
    paintSoon();
    return () => {
      unsubscribe();
      cancelAnimationFrame(frame);
    };
  }, [environment, subject, theme]);
  return <canvas ref={canvas} className="form-thumbnail" width={width} height={height} aria-hidden />;
}
