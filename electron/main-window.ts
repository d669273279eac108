import { normalize } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { DesktopEvent, WindowState } from '../core/host/desktop';
import { eventChannel } from './channels';

/** The conversation between the one window and its page: events, the title, and closing. */
export class MainWindow {
  /** Events wait here until the page listens. */
  private held: DesktopEvent[] | undefined = [];
  private state: WindowState = { title: 'Formwright', hasUnsavedWork: false };
  private closing: 'no' | 'asked' | 'agreed' = 'no';
  private isResponsive = true;

  constructor(readonly window: BrowserWindow) {
    window.on('close', (event) => this.guardUnsavedWork(event));
    // Logging off from Windows closes no window first.
    window.on('query-session-end', (event) => this.guardUnsavedWork(event));
    window.on('unresponsive', () => (this.isResponsive = false));
    window.on('responsive', () => (this.isResponsive = true));
    window.webContents.on('render-process-gone', (_event, { reason }) => void this.pageDied(reason));
  }

  send(event: DesktopEvent): void {
    if (this.held) this.held.push(event);
    else if (!this.window.isDestroyed()) this.window.webContents.send(eventChannel, event);
  }

  pageListens(): void {
    const held = this.held ?? [];
    this.held = undefined;
    for (const event of held) this.send(event);
  }

  open(paths: readonly string[]): void {
    if (this.window.isDestroyed()) return;
    if (paths.length > 0) this.send({ type: 'open', paths });
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  setState(state: WindowState): void {
    if (state.path && state.path !== this.state.path) app.addRecentDocument(normalize(state.path));
    this.state = state;
    this.window.setTitle(state.title);
    if (process.platform !== 'darwin') return;
    this.window.setDocumentEdited(state.hasUnsavedWork);
    this.window.setRepresentedFilename(state.path ?? '');
  }

  answerClose(mayClose: boolean): void {
    this.closing = mayClose ? 'agreed' : 'no';
    if (mayClose) this.window.close();
  }

  /** The event has to be cancelled at once; the window is closed again when the user has answered. */
  private guardUnsavedWork(event: { preventDefault(): void }): void {
    if (!this.state.hasUnsavedWork || this.closing === 'agreed') return;
    event.preventDefault();
    if (!this.isResponsive) void this.offerToGiveUp();
    else if (this.closing === 'no') {
      this.closing = 'asked';
      this.send({ type: 'close' });
    }
  }

  private async offerToGiveUp(): Promise<void> {
    const message = 'Formwright is not responding, so your changes cannot be saved now.';
    if ((await this.ask(message, ['Wait', 'Close Without Saving'])) === 1) this.window.destroy();
  }

  private async pageDied(reason: string): Promise<void> {
    console.error(`The window's process ended: ${reason}`);
    this.held = [];
    this.closing = 'no';
    this.state = { ...this.state, hasUnsavedWork: false };
    if (reason === 'clean-exit' || this.window.isDestroyed()) return;
    if ((await this.ask(`The window stopped (${reason}).`, ['Reopen', 'Quit'])) === 0) this.window.reload();
    else this.window.close();
  }

  private async ask(message: string, buttons: string[]): Promise<number> {
    return (await dialog.showMessageBox(this.window, { type: 'warning', message, buttons, cancelId: 0 }))
      .response;
  }
}
