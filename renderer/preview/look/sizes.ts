/** In pixels, as `--run-font-size`. */
export const usualFontSize = 13;

/** The widths of `M` and `0`, in em. */
const wideCell = 0.8;
const narrowCell = 0.63;

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;
let family: string | undefined;

/** The width of the longest line of a text in the window's font. */
export function emsOfText(text: string, weight = 400): number {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!ruler) return text.length;
  const measuring = ruler;
  family ??= getComputedStyle(document.body).fontFamily;
  measuring.font = `${weight} ${usualFontSize}px ${family}`;
  return Math.max(...text.split('\n').map((line) => measuring.measureText(line).width)) / usualFontSize;
}

/** The width of a field of `cells` characters. Genero measures six times `M`, then `0`, or else the SAMPLE. */
export function emsOfCells(cells: number, sample?: string): number {
  if (sample) return emsOfText(''.padEnd(cells, sample));
  return Math.min(cells, 6) * wideCell + Math.max(cells - 6, 0) * narrowCell;
}

export const lineEms = 1.4;

/** A WIDTH or HEIGHT of the form tree, such as `20`, `200px` or `5ln`, as CSS. */
export function cssLength(written = '1', axis: 'x' | 'y', sample?: string): string {
  const count = Math.max(Number.parseFloat(written) || 0, 0);
  if (/(px|pt)$/.test(written)) return count + written.slice(-2);
  return `${axis === 'x' ? emsOfCells(count, sample) : count * lineEms}em`;
}
