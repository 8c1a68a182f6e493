import { presetFromText } from '../../shared/generate/preset';
import type { GenerateSettings } from '../../shared/generate/settings';
import { readSnapshot, statIfExists } from '../documents/disk';
import { SettingsFile } from '../documents/settings';
import { dataFolder } from '../installation';

/** `preset` is a file, or else the name of a preset saved in the editor. */
export async function presetSettings(preset: string): Promise<GenerateSettings> {
  const saved = new SettingsFile(dataFolder()).read().preferences.presets.find(({ name }) => name === preset);
  if (saved && !(await statIfExists(preset))?.isFile()) return saved.settings;
  return presetFromText(
    Buffer.from((await readSnapshot(preset, `The preset ${preset}`)).bytes).toString(),
    preset,
  ).settings;
}
