const quietTime = 500;
const interval = 100;

/** A line on the terminal that counts files. Short runs and redirected output show none. */
export class Progress {
  private nextShowing = performance.now() + quietTime;
  private isShown = false;

  constructor(
    private readonly total: number,
    private readonly stream: NodeJS.WriteStream = process.stderr,
  ) {}

  update(done: number): void {
    if (!this.stream.isTTY || performance.now() < this.nextShowing) return;
    this.stream.write(`\rChecked ${done} of ${this.total} files\x1b[K`);
    this.nextShowing = performance.now() + interval;
    this.isShown = true;
  }

  /** Makes room for other output. */
  clear(): void {
    if (this.isShown) this.stream.write('\r\x1b[K');
    this.isShown = false;
  }
}
