import type { GenerateSettings, SpecialTerm } from './generate/settings';

export interface Preset {
  name: string;
  settings: GenerateSettings;
}

/** What Dogear remembers between launches. */
export interface Preferences {
  /** Null until the user edits the special terms, so that new defaults reach them. */
  terms: readonly SpecialTerm[] | null;
  presets: readonly Preset[];
  /** Pane sizes by pane name. */
  layout: Readonly<Record<string, number>>;
}

export const DEFAULT_PREFERENCES: Preferences = { terms: null, presets: [], layout: {} };
