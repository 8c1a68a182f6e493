import { type ReactNode, useState } from 'react';
import { languageOf, LANGUAGES } from '../../shared/recognition';
import { attempt } from '../commands/registry';
import { useStartup } from '../document/startup';
import { host } from '../host';
import { Select } from '../ui/controls';
import { Dialog, showDialog } from '../ui/dialogs';
import { notify } from '../ui/notices';
import { nameOf, offerDownload, readIn } from './language';
import { learnLanguage } from './pages';
import { useScan } from './store';

const [DETECT, OWN_FILE, NEW_FILE] = ['<detect>', '<own file>', '<new file>'];

interface Props {
  installed: readonly string[];
  close: (choice: string | null) => void;
}

function LanguageDialog({ installed, close }: Props): ReactNode {
  const { isScanned, language, chosen } = useScan();
  const ownFile = useStartup((startup) => startup?.ocrLanguage);
  const [choice, setChoice] = useState(chosen ?? (ownFile ? OWN_FILE : DETECT));
  const detected = !chosen && !ownFile && language && 'code' in language ? ` (${nameOf(language.code)})` : '';
  const languages = [...new Set([...installed, ...LANGUAGES.map(({ code }) => code)])]
    .map((code) => ({ value: code, label: nameOf(code) + (installed.includes(code) ? '' : ' (download)') }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
  const options = [
    { value: DETECT, label: `Detect the language${detected}` },
    ...(ownFile ? [{ value: OWN_FILE, label: `${ownFile}, for all scans` }] : []),
    ...(isScanned ? languages : []),
  ];
  return (
    <Dialog
      title="OCR Language"
      message={`${isScanned ? 'A language that you choose holds for this document.' : 'No scan is open.'} A Tesseract data file, such as lat.traineddata, holds for all scans.`}
      onCancel={() => close(null)}
      submit={{ label: 'OK', run: () => close(choice) }}
      extra={
        <button type="button" className="button" onClick={() => close(NEW_FILE)}>
          Choose File…
        </button>
      }
    >
      <Select aria-label="Language" value={choice} options={options} onChange={setChoice} />
    </Dialog>
  );
}

async function setOwnFile(file: string | null): Promise<void> {
  const ocrLanguage = await host.request('setOcrLanguage', { file });
  useStartup.setState((startup) => startup && { ...startup, ocrLanguage });
  notify(ocrLanguage ? `Scans are now read with ${ocrLanguage}.` : 'The language of scans is now detected.');
}

export async function chooseOcrLanguage(): Promise<void> {
  const { isScanned, language } = useScan.getState();
  // A scan with a text layer may not have been read yet.
  if (isScanned && !language) attempt(learnLanguage);
  const installed = await host.request('installedLanguages', {});
  const choice = await showDialog<string>((close) => <LanguageDialog installed={installed} close={close} />);
  if (!choice) return;
  const code = [DETECT, OWN_FILE, NEW_FILE].includes(choice) ? null : choice;
  const lacking = code && !installed.includes(code) && languageOf(code);
  if (lacking && !(await offerDownload(lacking))) return;
  if (choice === NEW_FILE) {
    const file = await host.chooseFile('ocr-language');
    if (!file) return;
    await setOwnFile(file.id);
  } else if (choice === DETECT && useStartup.getState()?.ocrLanguage) await setOwnFile(null);
  else if (code === useScan.getState().chosen) return;
  if (isScanned) await readIn(code);
}
