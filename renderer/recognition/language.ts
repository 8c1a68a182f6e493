import { DogearError, toFailure } from '../../shared/errors';
import { type Language, languageOf, LANGUAGES, type ScanLanguage } from '../../shared/recognition';
import { runCancellable } from '../document/jobs';
import { openedDocument } from '../document/store';
import { host } from '../host';
import { ask } from '../ui/dialogs';
import { learnLanguage, recogniseAfresh } from './pages';
import { useScan } from './store';

export const nameOf = (code: string): string => languageOf(code)?.name ?? code;

/** The language whose data the scan needs, and lacks. */
export function wantedLanguage(language: ScanLanguage | null): Language | undefined {
  if (language && 'missing' in language) return LANGUAGES.find(({ script }) => script === language.missing);
  return language?.lacking ? languageOf(language.lacking) : undefined;
}

export function describeLack(language: ScanLanguage): string {
  return 'missing' in language
    ? `This scan is in ${language.missing} script, for which no data is installed.`
    : `This scan seems to be in ${nameOf(language.lacking ?? '')}, whose data is not installed, so accents may be wrong.`;
}

/** Reads this document in that language, or with null in the one that is detected among those installed by now. */
export async function readIn(code: string | null): Promise<void> {
  await host.request('setScanLanguage', { document: openedDocument().id, code });
  useScan.setState({ chosen: code });
  recogniseAfresh();
}

/** The window's only way to the network. False unless the user agrees. */
export async function offerDownload({ code, name }: Language, reason = ''): Promise<boolean> {
  const isAgreed = await ask({
    title: `Download ${name}?`,
    message:
      `${reason} Dogear can fetch the data for ${name} from the Tesseract project on github.com, and keep it for later. Nothing of the document is sent.`.trim(),
    choices: ['Download'],
  });
  if (!isAgreed) return false;
  await runCancellable('download', `Downloading ${name}`, (control) =>
    host.request('downloadLanguage', { code }, control),
  );
  return true;
}

/** Offers the data that the scan lacks, and reads it again with that. */
export async function offerWantedData(): Promise<boolean> {
  const { language } = useScan.getState();
  const wanted = wantedLanguage(language);
  if (!language || !wanted || !(await offerDownload(wanted, describeLack(language)))) return false;
  await readIn(null);
  return true;
}

/** Runs work that reads a scan, and once more if it lacked data that the user then has downloaded. */
export async function withLanguageData<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (toFailure(error).code !== 'language') throw error;
    await learnLanguage();
    if (!wantedLanguage(useScan.getState().language)) throw error;
    if (!(await offerWantedData())) throw new DogearError('cancelled', 'Cancelled.');
    return work();
  }
}
