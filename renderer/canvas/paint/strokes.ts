import { centerOf, heightOf, type Rect, widthOf } from '../scene/geometry';

type Context = CanvasRenderingContext2D;

/** One call of a function below, kept as data so that two pictures can be compared before either is drawn. */
export interface Stroke {
  readonly draw: (context: Context, rect: Rect, ...details: never[]) => void;
  readonly rect: Rect;
  readonly details: readonly unknown[];
  readonly alpha: number;
}

export function isSameStroke(a: Stroke | undefined, b: Stroke | undefined): boolean {
  if (!a || !b || a.draw !== b.draw || a.alpha !== b.alpha) return false;
  const { left, top, right, bottom } = a.rect;
  if (left !== b.rect.left || top !== b.rect.top || right !== b.rect.right || bottom !== b.rect.bottom)
    return false;
  return a.details.every((detail, index) => detail === b.details[index]);
}

let lastFont = '';

export function drawStrokes(context: Context, strokes: readonly Stroke[]): void {
  lastFont = '';
  context.textBaseline = 'middle';
  for (const { draw, rect, details, alpha } of strokes) {
    context.globalAlpha = alpha;
    draw(context, rect, ...(details as never[]));
  }
}

function strokePath(context: Context, color: string, width: number, dash?: number, gap?: number): void {
  context.strokeStyle = color;
  context.lineWidth = width;
  if (dash) context.setLineDash([dash, gap ?? dash]);
  context.stroke();
  if (dash) context.setLineDash([]);
}

export function drawBox(
  context: Context,
  rect: Rect,
  radius: number,
  fill: string | undefined,
  stroke: string | undefined,
  lineWidth: number,
  dash?: number,
  gap?: number,
): void {
  context.beginPath();
  context.roundRect(rect.left, rect.top, Math.max(0, widthOf(rect)), Math.max(0, heightOf(rect)), radius);
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke) strokePath(context, stroke, lineWidth, dash, gap);
}

/** From the top left to the bottom right. */
export function drawLine(context: Context, rect: Rect, color: string, dash?: number, gap?: number): void {
  context.beginPath();
  context.moveTo(rect.left, rect.top);
  context.lineTo(rect.right, rect.bottom);
  strokePath(context, color, 1, dash, gap);
}

/** Dots of one pixel along the top. Their `lefts` are a text, since details are compared by identity. */
export function drawDots(context: Context, { top }: Rect, color: string, lefts: string): void {
  context.fillStyle = color;
  if (lefts) for (const left of lefts.split(' ')) context.fillRect(Number(left), top, 1, 1);
}

/** `override` is a colour from a user's file. One that is misspelt is ignored, and leaves `color`. */
export function drawText(
  context: Context,
  rect: Rect,
  text: string,
  font: string,
  align: CanvasTextAlign,
  color: string,
  override?: string,
): void {
  // Setting a font is slow, even to the one that is set.
  if (font !== lastFont) context.font = lastFont = font;
  context.fillStyle = color;
  if (override) context.fillStyle = override;
  context.textAlign = align;
  const center = centerOf(rect);
  const left = align === 'left' ? rect.left : align === 'right' ? rect.right : center.left;
  context.fillText(text, left, center.top + 0.5, widthOf(rect));
}

export function drawOutline(context: Context, { left, top }: Rect, path: Path2D, color: string): void {
  context.translate(left, top);
  context.strokeStyle = color;
  context.lineWidth = 1;
  context.lineCap = context.lineJoin = 'round';
  context.stroke(path);
  context.lineCap = 'butt';
  context.translate(-left, -top);
}

export function drawPicture(context: Context, rect: Rect, picture: HTMLImageElement): void {
  context.drawImage(picture, rect.left, rect.top, widthOf(rect), heightOf(rect));
}
