import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { preferencesSchema } from '../../shared/contract/request-schemas';
import { DEFAULT_PREFERENCES, type Preferences } from '../../shared/preferences';
import { writeSafely } from './safe-write';

export interface Settings {
  preferences: Preferences;
  recentPaths: readonly string[];
  /** The path of Dogear's copy of the OCR data that the user chose. */
  ocrLanguage: string | null;
}

const VERSION = 1;
const DEFAULTS: Settings = { preferences: DEFAULT_PREFERENCES, recentPaths: [], ocrLanguage: null };

const fileSchema = z.object({
  version: z.literal(VERSION),
  preferences: preferencesSchema,
  recentPaths: z.array(z.string()),
  ocrLanguage: z.string().nullable(),
});

/** settings.json. It is read afresh each time, because several processes may share it. */
export class SettingsFile {
  private readonly path: string;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(folder: string) {
    this.path = join(folder, 'settings.json');
  }

  read(): Settings {
    return this.stored() ?? DEFAULTS;
  }

  change(change: (settings: Settings) => Partial<Settings>): Promise<Settings> {
    const written = this.writing.then(async () => {
      const stored = this.stored();
      if (!stored) this.setAside();
      const settings = { ...(stored ?? DEFAULTS), ...change(stored ?? DEFAULTS) };
      const text = JSON.stringify({ ...settings, version: VERSION }, null, 2);
      await writeSafely(this.path, { name: 'The settings', chunks: [Buffer.from(text)], ownData: true });
      return settings;
    });
    this.writing = written.catch(() => undefined);
    return written;
  }

  private stored(): Settings | null {
    try {
      return fileSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      return null;
    }
  }

  /** A damaged file, or one from a later release, is kept for the user rather than overwritten. */
  private setAside(): void {
    if (existsSync(this.path)) renameSync(this.path, `${this.path}.unreadable-${Date.now()}`);
  }
}
