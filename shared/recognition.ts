// What the window and the engine share about scans.
import type { Rect } from './geometry';

export interface Language {
  /** Tesseract's code. */
  code: string;
  name: string;
  script: string;
}

const BY_SCRIPT: Record<string, Record<string, string>> = {
  Latin: {
    eng: 'English',
    deu: 'German',
    fra: 'French',
    spa: 'Spanish',
    ita: 'Italian',
    por: 'Portuguese',
    ces: 'Czech',
    dan: 'Danish',
    nld: 'Dutch',
    fin: 'Finnish',
    hun: 'Hungarian',
    nor: 'Norwegian',
    pol: 'Polish',
    ron: 'Romanian',
    swe: 'Swedish',
    tur: 'Turkish',
    vie: 'Vietnamese',
  },
  Chinese: { chi_sim: 'Chinese' },
  Cyrillic: { rus: 'Russian', ukr: 'Ukrainian', bul: 'Bulgarian' },
  Greek: { ell: 'Greek' },
  Arabic: { ara: 'Arabic', fas: 'Persian' },
  Hebrew: { heb: 'Hebrew' },
  Devanagari: { hin: 'Hindi', mar: 'Marathi' },
  Bengali: { ben: 'Bengali' },
  Tamil: { tam: 'Tamil' },
  Thai: { tha: 'Thai' },
  Japanese: { jpn: 'Japanese' },
  Korean: { kor: 'Korean' },
};

/** The languages that Dogear can detect and download. The first of a script is the likeliest. */
export const LANGUAGES: readonly Language[] = Object.entries(BY_SCRIPT).flatMap(([script, names]) =>
  Object.entries(names).map(([code, name]) => ({ code, name, script })),
);

export function languageOf(code: string): Language | undefined {
  return LANGUAGES.find((language) => language.code === code);
}

/** What a scan is read as, and the language that it is in if that is `lacking`; or the script for which there is no data. */
export type ScanLanguage = { code: string; lacking?: string } | { missing: string };

/** A recognised word, where it is on the page. */
export interface RecognisedWord {
  text: string;
  rect: Rect;
}

export interface RecognisedPage {
  /** The turn that sets the text upright. */
  rotation: number;
  lines: RecognisedWord[][];
}
