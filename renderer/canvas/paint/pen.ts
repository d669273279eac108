import type { ImageLoader } from '../../images/image-loader';
import type { Strings } from '../../designer/use-strings';
import { themeValue } from '../../ui/theme';
import {
  centerOf,
  heightOf,
  inset,
  type Point,
  type Rect,
  rectAt,
  unionOf,
  widthOf,
  within,
} from '../scene/geometry';
import { drawBox, drawDots, drawLine, drawOutline, drawPicture, drawText, type Stroke } from './strokes';
import { textWidth } from './text-width';

const colorNames = [
  'accent',
  'accent-soft',
  'on-accent',
  'text',
  'muted',
  'faint',
  'border',
  'control-border',
  'surface',
  'panel',
  'canvas',
  'error',
  'syntax-tag',
] as const;
export type Color = (typeof colorNames)[number];

export interface Theme {
  readonly colors: Readonly<Record<Color, string>>;
  readonly font: string;
  readonly monoFont: string;
}

/** Reading CSS variables forces a style pass, so it is done once for each theme. */
export function readTheme(): Theme {
  const colors = Object.fromEntries(colorNames.map((name) => [name, themeValue(name)])) as Theme['colors'];
  return { colors, font: themeValue('font'), monoFont: themeValue('font-mono') };
}

/** Outlines on a square of 16. */
const marks = {
  chevron: 'M4.5 6.5 8 10l3.5-3.5',
  calendar: 'M3 4h10v9H3zM3 7h10M5.5 2.5v2M10.5 2.5v2',
  clock: 'M8 2.5a5.5 5.5 0 1 0 .01 0zM8 5v3.2l2 1.3',
  spin: 'M5.5 6.5 8 4l2.5 2.5M5.5 9.5 8 12l2.5-2.5',
  dots: 'M4 8h.5M7.75 8h.5M11.5 8h.5',
  plus: 'M8 3v10M3 8h10',
  move: 'M8 2.5v11M2.5 8h11M6.5 4 8 2.5 9.5 4M6.5 12 8 13.5 9.5 12M4 6.5 2.5 8 4 9.5M12 6.5 13.5 8 12 9.5',
  picture: 'M2.5 3.5h11v9h-11zM2.5 11l3.5-3.5 3 3 1.5-1.5 3 3',
  link: 'M6.5 4H3.5v8.5H12v-3M9 3h4v4M13 3 7.5 8.5',
};
export type Mark = keyof typeof marks;
const paths = new Map<Mark, Path2D>();

export interface TextStyle {
  readonly color?: Color;
  readonly align?: CanvasTextAlign;
  readonly isBold?: boolean;
  readonly isMono?: boolean;
  readonly size?: number;
}

export interface BoxStyle {
  readonly fill?: Color;
  readonly stroke?: Color;
  readonly radius?: number;
  readonly lineWidth?: number;
  readonly dash?: readonly [number, number];
}

const everywhere: Rect = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
const largestRadius = 20;

/** Collects the strokes of a picture. */
export class Pen {
  readonly strokes: Stroke[] = [];
  /** The texts that did not fit. */
  readonly cuts: { readonly rect: Rect; readonly text: string }[] = [];
  private readonly fonts = new Map<number, string>();
  private readonly limits: Rect;
  private alpha = 1;

  constructor(
    private readonly theme: Theme,
    readonly strings: Strings,
    private readonly images: ImageLoader,
    visible = everywhere,
  ) {
    // Solid shapes are cut off a little outside the view, so that a change further out is no change.
    this.limits = inset(visible, -largestRadius);
  }

  box(rect: Rect, { fill, stroke, radius = 4, lineWidth = 1, dash }: BoxStyle): void {
    const { colors } = this.theme;
    // Half a pixel in, a thin line covers whole pixels.
    const place = stroke ? inset(rect, 0.5) : rect;
    const shown = dash ? place : within(place, this.limits);
    this.add(
      drawBox,
      shown,
      radius,
      fill && colors[fill],
      stroke && colors[stroke],
      lineWidth,
      dash?.[0],
      dash?.[1],
    );
  }

  /** Level or upright. */
  line(from: Point, to: Point, color: Color, dash?: BoxStyle['dash']): void {
    const [across, down] = from.top === to.top ? [0, 0.5] : [0.5, 0];
    const end = ({ left, top }: Point): Rect => rectAt({ left: left + across, top: top + down }, 0, 0);
    const rect = unionOf(end(from), end(to));
    this.add(
      drawLine,
      dash ? rect : within(rect, this.limits),
      this.theme.colors[color],
      dash?.[0],
      dash?.[1],
    );
  }

  dots(row: Rect, lefts: string, color: Color): void {
    this.add(drawDots, row, this.theme.colors[color], lefts);
  }

  textWidth(text: string, style: TextStyle = {}): number {
    return textWidth(text, this.fontOf(style));
  }

  /** One line, in the middle of the rectangle's height. What does not fit ends in an ellipsis. */
  text(text: string, rect: Rect, style: TextStyle = {}): void {
    const { color = 'text', align = 'left', size = 12.5 } = style;
    const room = widthOf(rect);
    let shown = text.length > 400 ? text.slice(0, 400) : text;
    // No character is wider than the font is high, so most texts need no measuring.
    const width = shown.length * size > room ? this.textWidth(shown, style) : 0;
    if (width > room * 1.08)
      shown = `${shown.slice(0, Math.max(0, Math.floor((shown.length * room) / width) - 1))}…`;
    if (shown !== text) this.cuts.push({ rect, text });
    if (room < 3 || shown === '' || (shown === '…' && text !== shown)) return;
    // Left-aligned text is the same stroke however much room follows it.
    const right = align === 'left' ? Math.min(rect.right, rect.left + 2 * shown.length * size) : rect.right;
    const line = rectAt({ left: rect.left, top: centerOf(rect).top - size / 2 }, right - rect.left, size);
    this.add(drawText, line, shown, this.fontOf(style), align, this.theme.colors[color]);
  }

  mark(name: Mark, { left, top }: Point, color: Color = 'muted'): void {
    const path = paths.get(name) ?? new Path2D(marks[name]);
    paths.set(name, path);
    this.add(drawOutline, rectAt({ left: left - 8, top: top - 8 }, 16, 16), path, this.theme.colors[color]);
  }

  /** A picture or a glyph, as large as fits. False when the name stands for none. */
  image(name: string, rect: Rect, color: Color = 'muted', mayGrow = true): boolean {
    const image = this.images.get(name);
    if (image?.kind === 'glyph') {
      const size = Math.min(widthOf(rect), heightOf(rect)) * 0.85;
      const font = `${size}px "${image.fontFamily}"`;
      this.add(
        drawText,
        inset(rect, -size / 4),
        image.character,
        font,
        'center',
        this.theme.colors[color],
        image.color,
      );
    } else if (image?.kind === 'picture') {
      const width = image.element.naturalWidth || widthOf(rect);
      const height = image.element.naturalHeight || heightOf(rect);
      const scale = Math.min(widthOf(rect) / width, heightOf(rect) / height, mayGrow ? Infinity : 1);
      const place = inset(rect, (widthOf(rect) - width * scale) / 2, (heightOf(rect) - height * scale) / 2);
      this.add(drawPicture, place, image.element);
    }
    return image?.kind !== 'missing';
  }

  faded(alpha: number, paint: () => void): void {
    const before = this.alpha;
    this.alpha = before * alpha;
    paint();
    this.alpha = before;
  }

  private add<Details extends unknown[]>(
    draw: (context: CanvasRenderingContext2D, rect: Rect, ...details: Details) => void,
    rect: Rect,
    ...details: Details
  ): void {
    this.strokes.push({ draw: draw as unknown as Stroke['draw'], rect, details, alpha: this.alpha });
  }

  private fontOf({ isBold, isMono, size = 12.5 }: TextStyle): string {
    // One number for each font, so that no string is built for a text that has the font of an earlier one.
    const key = size + (isBold ? 100 : 0) + (isMono ? 200 : 0);
    const font =
      this.fonts.get(key) ??
      `${isBold ? 600 : 400} ${size}px ${isMono ? this.theme.monoFont : this.theme.font}`;
    this.fonts.set(key, font);
    return font;
  }
}
