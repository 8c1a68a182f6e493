import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { screen, type BrowserWindow, type Rectangle } from 'electron';
import * as z from 'zod';

const sizeSchema = z.object({
  width: z.int().positive(),
  height: z.int().positive(),
  maximized: z.boolean(),
});
type Size = z.infer<typeof sizeSchema>;

export interface Place {
  bounds: Rectangle;
  maximized: boolean;
}

const FIRST_SIZE: Size = { width: 1280, height: 860, maximized: false };
const CASCADE_STEP = 28;

/** Where windows appear. The size outlasts the launch; the position does not, since displays come and go. */
export class Placement {
  private readonly path: string;
  private size = FIRST_SIZE;

  constructor(dataFolder: string) {
    this.path = join(dataFolder, 'window.json');
    try {
      this.size = sizeSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      // The first launch.
    }
  }

  /** A step down from the window in front, or else in the middle of the display. */
  next(front: BrowserWindow | undefined): Place {
    const above = front?.getNormalBounds();
    const area = (above ? screen.getDisplayMatching(above) : screen.getPrimaryDisplay()).workArea;
    const along = (start: 'x' | 'y', extent: 'width' | 'height'): [number, number] => {
      const length = Math.min(this.size[extent], area[extent]);
      const room = area[extent] - length;
      const offset = above ? above[start] - area[start] + CASCADE_STEP : Math.round(room / 2);
      return [area[start] + (offset < 0 || offset > room ? 0 : offset), length];
    };
    const [[x, width], [y, height]] = [along('x', 'width'), along('y', 'height')];
    return { bounds: { x, y, width, height }, maximized: this.size.maximized };
  }

  follow(window: BrowserWindow): void {
    const note = (): void => {
      if (window.isMinimized() || window.isFullScreen()) return;
      const { width, height } = window.getNormalBounds();
      this.size = { width, height, maximized: window.isMaximized() };
    };
    window.on('resize', note).on('maximize', note).on('unmaximize', note);
    window.on('closed', () => {
      try {
        // At once, since the app may be about to quit.
        writeFileSync(this.path, JSON.stringify(this.size));
      } catch {
        // A size is not worth a message.
      }
    });
  }
}
