import { characterWidth, displayWidth } from '../../text/display-width';
import { limits } from '../../text/limits';

/** Cells that text is written on. A cell is free until something takes it, be it with a blank. */
export class Sheet {
  private readonly rows: (string | undefined)[][] = [];

  get height(): number {
    return this.rows.length;
  }

  /** The first column at or after `x` where the lines overlap nothing. */
  firstFit(x: number, y: number, lines: readonly string[]): number {
    let column = x;
    while (!lines.every((line, row) => this.fits(column, y + row, line))) column++;
    return column;
  }

  write(x: number, y: number, lines: readonly string[]): void {
    this.growTo(y + lines.length);
    for (const [row, line] of lines.entries()) {
      const cells = this.rows[y + row] ?? [];
      let column = x;
      for (const character of line) {
        const width = characterWidth(character.codePointAt(0) ?? 0);
        if (width === 0) cells[column - 1] = (cells[column - 1] ?? '') + character;
        else cells[column] = isJoint(cells[column], character) ? '|' : character;
        if (width === 2) cells[column + 1] = '';
        column += width;
      }
    }
  }

  /** Draws the first stretch of a rule that is clear of what is written already. */
  rule(x: number, y: number, width: number): void {
    const cells = Array.from({ length: width }, (_, index) => (this.fits(x + index, y, '-') ? '-' : ' '));
    const stretch = /-+/.exec(cells.join(''));
    if (stretch) this.write(x + stretch.index, y, [stretch[0]]);
  }

  growTo(height: number): void {
    while (this.rows.length < height) this.rows.push([]);
  }

  lines(): string[] {
    return this.rows.map((cells) => Array.from(cells, (cell) => cell ?? ' ').join(''));
  }

  private fits(x: number, y: number, line: string): boolean {
    const cells = this.rows[y]?.slice(x, x + displayWidth(line)) ?? [];
    return cells.every((cell, index) => cell === undefined || (index === 0 && isJoint(cell, line[0])));
  }
}

/** One cell can end a tag and start the next. */
function isJoint(left: string | undefined, right: string | undefined): boolean {
  return left === ']' && right === '[';
}

export function checkCells(count: number, what: string): void {
  if (count > limits.gridCells) throw new Error(`${what} reaches beyond ${limits.gridCells} cells.`);
}
