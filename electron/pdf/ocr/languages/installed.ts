import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { DogearError } from '../../../../shared/errors';
import { languageOf, LANGUAGES } from '../../../../shared/recognition';
import { dataFolder } from '../../../installation';
import type { Model } from '../engines';
import { shippedData } from '../engines/shipped';

export const SHIPPED = ['eng', 'deu', 'fra', 'spa', 'ita', 'por'];
const DATA_FILE = /^(.+)\.traineddata(?:\.gz)?$/;
const CODE = /^[a-z]{2,3}(?:_[a-z]+)*$/;
const SYSTEM_FOLDERS = [
  '/usr/share/tesseract-ocr/5/tessdata',
  '/usr/share/tesseract-ocr/4.00/tessdata',
  '/usr/share/tesseract/tessdata',
  '/usr/share/tessdata',
  '/usr/local/share/tessdata',
  '/opt/homebrew/share/tessdata',
  '/opt/local/share/tessdata',
];

export const CHINESE: Model = { code: 'chi_sim' };

export function downloadFolder(): string {
  return join(dataFolder(), 'languages');
}

function systemFolders(): string[] {
  const { TESSDATA_PREFIX, ProgramFiles } = process.env;
  if (TESSDATA_PREFIX) return [TESSDATA_PREFIX, join(TESSDATA_PREFIX, 'tessdata')];
  return ProgramFiles ? [join(ProgramFiles, 'Tesseract-OCR', 'tessdata')] : SYSTEM_FOLDERS;
}

function modelsIn(folder: string): Model[] {
  try {
    return readdirSync(folder).flatMap((name) => {
      const code = DATA_FILE.exec(name)?.[1];
      return code && code !== 'osd' ? [{ code, path: join(folder, name) }] : [];
    });
  } catch {
    return [];
  }
}

/** By code. What ships with Dogear comes first, so that it reads alike on every machine; then downloads; then the system's. */
export function installedLanguages(): Map<string, Model> {
  const shipped = SHIPPED.map((code) => ({ code, path: shippedData(code) }));
  const models = new Map<string, Model>();
  for (const model of [...shipped, CHINESE, ...[downloadFolder(), ...systemFolders()].flatMap(modelsIn)])
    if (!models.has(model.code)) models.set(model.code, model);
  return models;
}

export function installedFor(script: string): Model[] {
  const installed = installedLanguages();
  return LANGUAGES.flatMap(({ code, script: own }) => (own === script && installed.get(code)) || []);
}

export function missingData(script: string): DogearError {
  const codes = LANGUAGES.filter((language) => language.script === script).map(({ code }) => code);
  const remedy = codes.length
    ? `"dogear languages --download ${codes[0]}" fetches ${languageOf(codes[0] ?? '')?.name}`
    : 'name a Tesseract language or its file as the OCR language';
  return new DogearError(
    'language',
    `The scan is in ${script} script, for which no data is installed; ${remedy}.`,
  );
}

/** The model for what the user named: a code such as "deu" or "de", or a file. */
export function namedModel(name: string): Model {
  if (CODE.test(name)) {
    const short = (code: string): string => new Intl.Locale(code.slice(0, 3)).language;
    const code = LANGUAGES.find((language) => short(language.code) === name)?.code ?? name;
    const model = installedLanguages().get(code);
    if (model) return model;
    const remedy = languageOf(code) ? `; "dogear languages --download ${code}" fetches it` : '';
    throw new DogearError('language', `No data is installed for the language "${name}"${remedy}.`);
  }
  const code = DATA_FILE.exec(basename(name))?.[1];
  if (code) return { code, path: resolve(name) };
  throw new DogearError(
    'unreadable',
    `The language file ${basename(name)} must be named like deu.traineddata or deu.traineddata.gz.`,
  );
}
