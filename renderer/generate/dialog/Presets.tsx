import { Download, Save, Trash2, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toFailure } from '../../../shared/errors';
import { presetFromText, presetToText } from '../../../shared/generate/preset';
import type { GenerateSettings } from '../../../shared/generate/settings';
import type { Preset } from '../../../shared/preferences';
import { preferences, setPreferences, useStartup } from '../../document/startup';
import { host } from '../../host';
import { IconButton, Select } from '../../ui/controls';
import { Dialog, showDialog } from '../../ui/dialogs';
import { usualSettings } from '../create-outline';

function NameDialog({
  initial,
  close,
}: {
  initial: string;
  close: (name: string | null) => void;
}): ReactNode {
  const [text, setText] = useState(initial);
  const name = text.trim();
  const label = preferences().presets.some((preset) => preset.name === name) ? 'Replace' : 'Save';
  return (
    <Dialog
      title="Save Preset"
      onCancel={() => close(null)}
      submit={{ label, disabled: !name, run: () => close(name) }}
    >
      <input
        aria-label="Preset name"
        placeholder="Name"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </Dialog>
  );
}

const without = (name: string): Preset[] => preferences().presets.filter((preset) => preset.name !== name);

interface Props {
  /** What a preset saved now would hold. */
  settings: GenerateSettings;
  onLoad: (settings: GenerateSettings) => void;
}

export function Presets({ settings, onLoad }: Props): ReactNode {
  const presets = useStartup((startup) => startup?.preferences.presets) ?? [];
  const [name, setName] = useState('');
  const [problem, setProblem] = useState('');

  // A notice would be hidden behind the dialog.
  const guarded = (work: () => Promise<unknown>) => (): void => {
    setProblem('');
    work().catch((error: unknown) => setProblem(toFailure(error).message));
  };
  const store = async (preset: Preset): Promise<void> => {
    const stored = setPreferences({
      presets: [...without(preset.name), preset].sort((a, b) => a.name.localeCompare(b.name)),
    });
    setName(preset.name);
    await stored;
  };
  const save = async (): Promise<void> => {
    const given = await showDialog<string>((close) => <NameDialog initial={name} close={close} />);
    if (given) await store({ name: given, settings });
  };
  const remove = async (): Promise<void> => {
    setName('');
    await setPreferences({ presets: without(name) });
  };
  const importFile = async (): Promise<void> => {
    const file = await host.readTextFile();
    if (!file) return;
    const preset = presetFromText(new TextDecoder().decode(file.bytes), file.name);
    onLoad(preset.settings);
    // A file never overwrites a preset of the user's own.
    let unused = preset.name || file.name;
    for (let number = 2; presets.some((other) => other.name === unused); number++)
      unused = `${preset.name} ${number}`;
    await store({ ...preset, name: unused });
  };
  const exportFile = (): Promise<boolean> =>
    host.writeTextFile(`${name || 'Preset'}.json`, presetToText({ name: name || 'Preset', settings }));

  return (
    <fieldset>
      <legend>Preset</legend>
      <div className="row">
        <Select
          aria-label="Preset"
          className="spring"
          value={name}
          options={[
            { value: '', label: 'Automatic' },
            ...presets.map((preset) => ({ value: preset.name, label: preset.name })),
          ]}
          onChange={(chosen) => {
            setName(chosen);
            onLoad(presets.find((preset) => preset.name === chosen)?.settings ?? usualSettings());
          }}
        />
        <span>
          <IconButton label="Save preset" icon={Save} onClick={guarded(save)} />
          <IconButton label="Delete preset" icon={Trash2} disabled={!name} onClick={guarded(remove)} />
          <IconButton label="Import preset" icon={Download} onClick={guarded(importFile)} />
          <IconButton label="Export preset" icon={Upload} onClick={guarded(exportFile)} />
        </span>
      </div>
      {problem && (
        <p role="alert" className="hint danger">
          {problem}
        </p>
      )}
    </fieldset>
  );
}
