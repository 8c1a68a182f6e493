import type { Page } from '@playwright/test';

type Action = () => Promise<unknown>;

/** What differs between the hosts. */
export interface Driver {
  launch(request: { path?: string; password?: string }, watch: (page: Page) => void): Promise<Page>;
  windows(): Page[];
  /** Picks a menu entry by its labels, such as ("Tools", "Check Outline…"). */
  menu(page: Page, ...labels: string[]): Promise<void>;
  /** Answers the file dialog that the action opens. */
  choose(page: Page, path: string, action: Action): Promise<void>;
  /** Has the save dialog or the download that the action starts end at this path. */
  saveTo(page: Page, path: string, action: Action): Promise<void>;
  /** The window that the action opens. */
  newWindow(action: Action): Promise<Page>;
  /** Puts text on the clipboard, as another program would. */
  copy(page: Page, text: string): Promise<void>;
  clipboard(page: Page): Promise<string>;
  /** Ends Dogear without warning, as a crash would. */
  kill(): Promise<void>;
  /** Ends the browser host and leaves its pages open. Under Electron the test is skipped. */
  stopHost(): Promise<void>;
  stop(): Promise<void>;
}
