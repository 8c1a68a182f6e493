import { useStartup } from '../document/startup';
import { host } from '../host';
import { ask } from '../ui/dialogs';
import { notify } from '../ui/notices';

export async function chooseOcrLanguage(): Promise<void> {
  const current = useStartup.getState()?.ocrLanguage;
  const choice = await ask({
    title: 'OCR Language',
    message: `Scans without text are read with ${current ?? 'the bundled English data'}. For another language, choose its Tesseract data file, such as deu.traineddata from github.com/tesseract-ocr/tessdata_fast.`,
    choices: current ? ['Choose File…', 'Use English'] : ['Choose File…'],
  });
  const file = choice === 'Choose File…' ? await host.chooseFile('ocr-language') : null;
  if (!file && choice !== 'Use English') return;
  const ocrLanguage = await host.request('setOcrLanguage', { file: file?.id ?? null });
  useStartup.setState((startup) => startup && { ...startup, ocrLanguage });
  notify(`Scans are now read with ${ocrLanguage ?? 'the English data'}.`);
}
