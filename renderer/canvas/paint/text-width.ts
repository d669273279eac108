const ruler = document.createElement('canvas').getContext('2d');
const mostKept = 20_000;
const widthsByFont = new Map<string, Map<string, number>>();

// What was measured before a font arrived has the widths of its stand-in.
document.fonts.addEventListener('loadingdone', () => widthsByFont.clear());

/** The same captions are measured again at every keystroke, so their widths are kept. */
export function textWidth(text: string, font: string): number {
  let widths = widthsByFont.get(font);
  if (!widths || widths.size > mostKept) widthsByFont.set(font, (widths = new Map<string, number>()));
  let width = widths.get(text);
  if (width === undefined && ruler) {
    ruler.font = font;
    width = ruler.measureText(text).width;
    // A copy, because a slice would keep the whole text of its form alive.
    widths.set(structuredClone(text), width);
  }
  return width ?? 0;
}
