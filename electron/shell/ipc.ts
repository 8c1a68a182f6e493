import { isAbsolute } from 'node:path';
import { ipcMain } from 'electron';
import { CHANNELS } from '../../shared/contract/bridge';
import type { Outcome } from '../../shared/contract/wire';
import { DogearError, toFailure } from '../../shared/errors';
import { perform } from './calls';
import { APP_ADDRESS } from './origin';
import type { DocumentWindow } from './window';
import type { Windows } from './windows';

export function listenToWindows(windows: Windows): void {
  /** The only way in: it answers the top frame of one of Dogear's own windows, and nothing else. */
  function handle(channel: string, answer: (window: DocumentWindow, ...args: unknown[]) => unknown): void {
    ipcMain.handle(channel, async ({ sender, senderFrame }, ...args: unknown[]): Promise<Outcome> => {
      try {
        const window = windows.showing(sender);
        if (!window || senderFrame?.parent !== null || !senderFrame.url.startsWith(APP_ADDRESS))
          throw new DogearError('permission', 'That frame may not call Dogear.');
        return { result: await answer(window, ...args) };
      } catch (error) {
        return { failure: toFailure(error) };
      }
    });
  }

  handle(CHANNELS.call, (window, name, params) => perform(name, params, window, windows));
  handle(CHANNELS.dropped, (_window, path) => {
    if (typeof path !== 'string' || !isAbsolute(path))
      throw new DogearError('unreadable', 'What was dropped is not a file on disk.');
    return windows.workspace.grants.grant(path).ref;
  });
}
