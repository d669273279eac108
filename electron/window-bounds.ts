import { screen, type BrowserWindow, type Rectangle } from 'electron';
import { join } from 'pathe';
import * as z from 'zod/mini';
import { readStored, writeStored } from '../host/services/stored-file';

export const smallestSize = { width: 900, height: 560 };
const firstSize = { width: 1440, height: 900 };

const placementSchema = z.object({
  bounds: z.object({ x: z.int32(), y: z.int32(), width: z.int32(), height: z.int32() }),
  isMaximized: z.boolean(),
});

export type Placement = z.infer<typeof placementSchema>;

/** Moves and shrinks `bounds` into a screen, since the one that they were on may be gone or smaller. */
function fittedInto(area: Rectangle, bounds: Rectangle): Rectangle {
  const width = Math.max(Math.min(bounds.width, area.width), smallestSize.width);
  const height = Math.max(Math.min(bounds.height, area.height), smallestSize.height);
  const x = Math.max(Math.min(bounds.x, area.x + area.width - width), area.x);
  const y = Math.max(Math.min(bounds.y, area.y + area.height - height), area.y);
  return { x, y, width, height };
}

function firstPlacement(): Placement {
  const area = screen.getPrimaryDisplay().workArea;
  const x = area.x + Math.round((area.width - firstSize.width) / 2);
  const y = area.y + Math.round((area.height - firstSize.height) / 2);
  return { bounds: fittedInto(area, { x, y, ...firstSize }), isMaximized: false };
}

/** `window.json` in the user's data folder: where the window was when it last closed. */
export class WindowBounds {
  private readonly path: string;

  constructor(dataFolder: string) {
    this.path = join(dataFolder, 'window.json');
  }

  /** Must run after the application is ready. `problem` says why the stored place is not used. */
  recall(): { placement: Placement; problem?: string } {
    const { content, problem } = readStored(this.path, placementSchema);
    if (!content) return { placement: firstPlacement(), problem };
    const bounds = fittedInto(screen.getDisplayMatching(content.bounds).workArea, content.bounds);
    return { placement: { ...content, bounds } };
  }

  follow(window: BrowserWindow): void {
    const remember = (): void => {
      try {
        writeStored(this.path, { bounds: window.getNormalBounds(), isMaximized: window.isMaximized() });
      } catch (error) {
        // This must not keep the window from closing.
        console.error(`${this.path} was not written:`, error);
      }
    };
    window.on('close', remember);
    // Logging off from Windows closes no window.
    window.on('session-end', remember);
  }
}
