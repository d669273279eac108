import { characterWidth, displayWidth, tabWidth } from '../../text/display-width';
import type { Range } from '../../text/range';
import type { RegionKind } from '../catalog/item-types';
import { char } from '../syntax/characters';
import { stringValue } from '../syntax/lexer';
import type { Problems } from '../syntax/problems';
import { nameOf } from '../syntax/token-reader';
import { scanPlainTag, scanTag } from './scan-tag';
import { firstRow, type RegionShape, type Shape, type TextShape } from './shapes';

/** `<   >`, which ends the region above it. */
export interface Closer {
  readonly is: 'closer';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly range: Range;
}

export type Piece = Shape | Closer;

const regionKinds: Readonly<Record<string, RegionKind>> = {
  G: 'GROUP',
  GROUP: 'GROUP',
  T: 'TABLE',
  TABLE: 'TABLE',
  TREE: 'TREE',
  S: 'SCROLLGRID',
  SCROLLGRID: 'SCROLLGRID',
};
const closer = /<[ \t]+>/y;
const opener =
  /<[ \t]*(G|GROUP|T|TABLE|TREE|S|SCROLLGRID)(?=[\s">]|$)[ \t]*(?:([\p{L}\p{N}_]+)|("(?:[^"\\\n]|\\.)*"))?[ \t]*(>)?/diuy;
const unknownOpener = /<(\w+)[ \t]+\w*[ \t]{2,}>/y;
const shortestLine = '---';

/** Cuts the rows of one area into pieces. It keeps state, since `\g` stays on from row to row. */
export class RowScanner {
  /** The cells up to the last mark of the longest row so far. */
  width = 0;
  private isGraphic = false;
  private offset = 0;
  private x = 0;
  private y = 0;

  constructor(
    private readonly text: string,
    private readonly isScreen: boolean,
    private readonly problems: Problems,
  ) {}

  /** `firstX` is the cell of the line's first character. */
  scan(line: Range, firstX: number, y: number): Piece[] {
    const { text } = this;
    const pieces: Piece[] = [];
    this.offset = line.start;
    this.x = firstX;
    this.y = y;
    while (this.offset < line.end) {
      const code = text.charCodeAt(this.offset);
      if (code <= char.blank) {
        this.x += code === char.tab ? tabWidth : 1;
        this.offset++;
      } else if (code === char.backslash && text[this.offset + 1] === 'g') {
        this.toggleGraphics();
      } else {
        if (code === char.openBracket) this.scanTags(line.end, pieces);
        else pieces.push(this.scanLayoutTag() ?? this.scanText(line.end));
        this.width = Math.max(this.width, this.x);
      }
    }
    return pieces;
  }

  private toggleGraphics(): void {
    if (!this.isScreen && !this.isGraphic) {
      const message = 'Box drawing with \\g works only in a SCREEN section. Use a GROUP.';
      this.problems.error(-6822, { start: this.offset, end: this.offset + 2 }, message);
    }
    this.isGraphic = !this.isGraphic;
    this.offset += 2;
  }

  private scanTags(lineEnd: number, pieces: Piece[]): void {
    for (;;) {
      const { text, offset, x, y } = this;
      const tag =
        scanPlainTag(text, offset, x + 1, y) ?? scanTag(text, offset, lineEnd, x + 1, y, this.problems);
      const { end } = firstRow(tag);
      const closing = end > this.offset + 1 ? this.text[end - 1] : '';
      pieces.push(tag);
      this.x = tag.x + tag.width;
      this.offset = closing === '|' ? end - 1 : end;
      if (closing === ']') this.x++;
      if (closing !== '|') return;
    }
  }

  private matchHere(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text);
  }

  private atLayoutTag(): boolean {
    if (this.isScreen || this.text[this.offset] !== '<') return false;
    return [closer, opener, unknownOpener].some((pattern) => this.matchHere(pattern));
  }

  private scanLayoutTag(): RegionShape | Closer | undefined {
    if (!this.atLayoutTag()) return undefined;
    const opening = this.matchHere(opener);
    const match = opening ?? this.matchHere(closer) ?? this.matchHere(unknownOpener);
    let written = match?.[0] ?? '<';
    const isClosed = written.endsWith('>');
    if (!isClosed) written = this.matchHere(/<[^<>[\n]*>?/y)?.[0] ?? written;
    const range = { start: this.offset, end: this.offset + written.length };
    const cells = { x: this.x, y: this.y, width: displayWidth(written) };
    this.offset = range.end;
    this.x += cells.width;
    if (!match?.[1]) return { is: 'closer', ...cells, range };
    if (!opening || !isClosed) {
      const message =
        'A layout tag is written <KIND id   >, where the kind is GROUP, TABLE, TREE or SCROLLGRID.';
      this.problems.error(-6809, range, message);
    }
    const capture = (group: number): (Range & { text: string }) | undefined => {
      const [start, end] = opening?.indices?.[group] ?? [];
      return start === undefined || end === undefined
        ? undefined
        : { start, end, text: this.text.slice(start, end) };
    };
    const [id, title] = [capture(2), capture(3)];
    return {
      is: 'region',
      kind: regionKinds[match[1].toUpperCase()] ?? 'GROUP',
      ...cells,
      height: 1,
      id: id && nameOf(id),
      title: title && { ...title, text: stringValue(title.text) },
      rows: [range],
      children: [],
    };
  }

  private atLine(): boolean {
    return !this.isGraphic && this.text.startsWith(shortestLine, this.offset);
  }

  private atEndOf(is: TextShape['is'], lineEnd: number): boolean {
    if (this.offset >= lineEnd) return true;
    const code = this.text.charCodeAt(this.offset);
    if (code <= char.blank || code === char.openBracket) return true;
    if (is === 'line') return code !== char.dash;
    if (code === char.backslash) return this.text[this.offset + 1] === 'g';
    return code === char.less ? this.atLayoutTag() : code === char.dash && this.atLine();
  }

  private scanText(lineEnd: number): TextShape {
    const { text, offset: start, x, y } = this;
    const is = this.isGraphic ? 'graphic' : this.atLine() ? 'line' : 'text';
    let hasEscapes = false;
    do {
      if (text.charCodeAt(this.offset) === char.backslash && '[]<>'.includes(text[this.offset + 1] ?? '.')) {
        hasEscapes = true;
        this.offset++;
      }
      const codePoint = text.codePointAt(this.offset) ?? 0;
      this.offset += codePoint > 0xffff ? 2 : 1;
      this.x += characterWidth(codePoint);
      if (is === 'text' && text.charCodeAt(this.offset) === char.blank) {
        // One blank stays inside the text; two end it.
        this.offset++;
        if (this.atEndOf(is, lineEnd)) this.offset--;
        else this.x++;
      }
    } while (!this.atEndOf(is, lineEnd));
    const written = text.slice(start, this.offset);
    const shown = hasEscapes ? written.replace(/\\([[\]<>])/g, '$1') : written;
    const takesBlank = is === 'text' && text.startsWith(' [', this.offset);
    return {
      is,
      text: shown,
      x,
      y,
      width: this.x - x,
      height: 1,
      rows: [{ start, end: this.offset }],
      takesBlank,
    };
  }
}
