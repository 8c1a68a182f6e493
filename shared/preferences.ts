import type { ContentsSettings, GenerateSettings, SpecialTerm } from './generate/settings';

export interface Preset {
  name: string;
  settings: GenerateSettings;
}

/** The settings that belong to one document. */
export type DocumentContents = Pick<ContentsSettings, 'pages' | 'boxes' | 'pageBoxes' | 'offset'>;

/** What Dogear remembers between launches. */
export interface Preferences {
  /** Null until the user edits the special terms, so that new defaults reach them. */
  terms: readonly SpecialTerm[] | null;
  presets: readonly Preset[];
  /** Pane sizes by pane name. */
  layout: Readonly<Record<string, number>>;
  /** What the contents dialogs were last told of some documents, the latest first. */
  documents?: readonly { key: string; contents: DocumentContents }[];
}

export const DEFAULT_PREFERENCES: Preferences = { terms: null, presets: [], layout: {} };
