import type { ImageLoader } from '../../images/image-loader';
import type { Strings } from '../../designer/use-strings';
import { themeValue } from '../../ui/theme';
import { centerOf, heightOf, inset, type Point, type Rect, widthOf } from '../scene/geometry';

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

/** The few strokes that the canvas is painted with. */
export class Pen {
  private font = '';

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly theme: Theme,
    readonly strings: Strings,
    readonly images: ImageLoader,
  ) {
    context.textBaseline = 'middle';
    context.lineWidth = 1;
  }

  box(
    rect: Rect,
    { fill, stroke, radius = 4, dash }: { fill?: Color; stroke?: Color; radius?: number; dash?: number[] },
  ): void {
    const { context, theme } = this;
    // Half a pixel in, a thin line covers whole pixels.
    const { left, top, right, bottom } = stroke ? inset(rect, 0.5) : rect;
    context.beginPath();
    context.roundRect(left, top, Math.max(0, right - left), Math.max(0, bottom - top), radius);
    if (fill) {
      context.fillStyle = theme.colors[fill];
      context.fill();
    }
    if (stroke) this.stroke(stroke, dash);
  }

  line(from: Point, to: Point, color: Color, dash?: number[]): void {
    const [across, down] = from.top === to.top ? [0, 0.5] : [0.5, 0];
    this.context.beginPath();
    this.context.moveTo(from.left + across, from.top + down);
    this.context.lineTo(to.left + across, to.top + down);
    this.stroke(color, dash);
  }

  textWidth(text: string, style: TextStyle = {}): number {
    this.setFont(style);
    return this.context.measureText(text).width;
  }

  /** One line, in the middle of the rectangle's height. What does not fit ends in an ellipsis. */
  text(text: string, rect: Rect, style: TextStyle = {}): void {
    const { color = 'text', align = 'left', size = 12.5 } = style;
    const room = widthOf(rect);
    let shown = text.length > 400 ? text.slice(0, 400) : text;
    this.setFont(style);
    // No character is wider than the font is high, so most texts need no measuring.
    const width = shown.length * size > room ? this.textWidth(shown, style) : 0;
    if (width > room * 1.08)
      shown = `${shown.slice(0, Math.max(0, Math.floor((shown.length * room) / width) - 1))}…`;
    if (room < 3 || shown === '' || (shown === '…' && text !== shown)) return;
    this.context.fillStyle = this.theme.colors[color];
    this.context.textAlign = align;
    this.context.fillText(
      shown,
      align === 'left' ? rect.left : align === 'right' ? rect.right : centerOf(rect).left,
      centerOf(rect).top + 0.5,
      room,
    );
  }

  mark(name: Mark, { left, top }: Point, color: Color = 'muted'): void {
    const { context } = this;
    const path = paths.get(name) ?? new Path2D(marks[name]);
    paths.set(name, path);
    context.translate(left - 8, top - 8);
    context.strokeStyle = this.theme.colors[color];
    context.lineCap = context.lineJoin = 'round';
    context.stroke(path);
    context.lineCap = 'butt';
    context.translate(8 - left, 8 - top);
  }

  /** A picture or a glyph, as large as fits. False when the name stands for none. */
  image(name: string, rect: Rect, color: Color = 'muted', mayGrow = true): boolean {
    const image = this.images.get(name);
    const { context } = this;
    const { left, top } = centerOf(rect);
    if (image?.kind === 'glyph') {
      context.font = this.font = `${Math.min(widthOf(rect), heightOf(rect)) * 0.85}px "${image.fontFamily}"`;
      context.fillStyle = this.theme.colors[color];
      // A colour that the map misspells is ignored, and leaves the one above.
      if (image.color) context.fillStyle = image.color;
      context.textAlign = 'center';
      context.fillText(image.character, left, top + 0.5);
    } else if (image?.kind === 'picture') {
      const [width, height] = [
        image.element.naturalWidth || widthOf(rect),
        image.element.naturalHeight || heightOf(rect),
      ];
      const scale = Math.min(widthOf(rect) / width, heightOf(rect) / height, mayGrow ? Infinity : 1);
      context.drawImage(
        image.element,
        left - (width * scale) / 2,
        top - (height * scale) / 2,
        width * scale,
        height * scale,
      );
    }
    return image?.kind !== 'missing';
  }

  faded(alpha: number, paint: () => void): void {
    const before = this.context.globalAlpha;
    this.context.globalAlpha = before * alpha;
    paint();
    this.context.globalAlpha = before;
  }

  private setFont({ isBold, isMono, size = 12.5 }: TextStyle): void {
    const font = `${isBold ? 600 : 400} ${size}px ${isMono ? this.theme.monoFont : this.theme.font}`;
    if (font !== this.font) this.context.font = this.font = font;
  }

  private stroke(color: Color, dash?: number[]): void {
    this.context.strokeStyle = this.theme.colors[color];
    if (dash) this.context.setLineDash(dash);
    this.context.stroke();
    if (dash) this.context.setLineDash([]);
  }
}
