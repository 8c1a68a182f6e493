import { type ReactNode, useMemo, useState } from 'react';
import type { AssemblyOrder } from '../../shared/contract/assembly';
import type { FileRef } from '../../shared/contract/requests';
import { toFailure } from '../../shared/errors';
import { askPassword } from '../document/passwords';
import { host } from '../host';
import { Checkbox, Select } from '../ui/controls';
import { count } from '../ui/text';
import { AssemblyDialog } from './AssemblyDialog';
import { FileList, type Listed } from './FileList';
import { assemble, type Close, usePreview } from './order';

type Settings = Omit<Extract<AssemblyOrder, { kind: 'join' }>, 'files'>;

const TITLES = [
  { value: 'name', label: 'File names' },
  { value: 'metadata', label: 'Metadata' },
  { value: 'heading', label: 'First headings' },
] as const;
/** "ch2" comes before "ch10". */
const BY_NAME = new Intl.Collator(undefined, { numeric: true });
let listedCount = 0;

/** Null if the user does not give the password that it needs. */
async function admit(file: FileRef): Promise<Listed | null> {
  async function tryPassword(password?: string): Promise<Listed> {
    await host.request('previewAssembly', { order: { kind: 'join', files: [{ file: file.id, password }] } });
    return { key: ++listedCount, file, password };
  }
  return tryPassword().catch((error: unknown) => {
    const { code, message } = toFailure(error);
    if (code !== 'password' && code !== 'permission') throw error;
    return askPassword({ title: 'Password needed', message, button: 'Add', tryPassword });
  });
}

function JoinDialog({ close }: { close: Close }): ReactNode {
  const [files, setFiles] = useState<readonly Listed[]>([]);
  const [settings, setSettings] = useState<Settings>({ kind: 'join' });
  const [refusals, setRefusals] = useState<readonly string[]>([]);
  const [arriving, setArriving] = useState(0);
  const order = useMemo(
    () => ({ ...settings, files: files.map(({ file, password }) => ({ file: file.id, password })) }),
    [settings, files],
  );
  const preview = usePreview(order);
  const live = { ...preview, isCurrent: preview.isCurrent && arriving === 0 };
  const stretches = (preview.isCurrent && preview.result?.stretches) || [];

  async function add(chosen: Promise<FileRef[]>): Promise<void> {
    const refuse = (error: unknown): void => setRefusals((old) => [...old, toFailure(error).message]);
    setRefusals([]);
    setArriving((amount) => amount + 1);
    for (const file of ((await chosen.catch(refuse)) ?? []).toSorted((a, b) =>
      BY_NAME.compare(a.name, b.name),
    )) {
      const listed = await admit(file).catch(refuse);
      if (listed) setFiles((old) => [...old, listed]);
    }
    setArriving((amount) => amount - 1);
  }

  return (
    <AssemblyDialog
      {...{ order, live, close }}
      title="Join PDFs"
      button="Join…"
      summary={`${count(stretches.at(-1)?.last ?? 0, 'page')} from ${count(files.length, 'file')}.`}
      onDecrypt={(decrypt) => setSettings({ ...settings, decrypt })}
    >
      <div className="row join-options">
        <button type="button" className="button" onClick={() => void add(host.choosePdfs())}>
          Add Files…
        </button>
        <span className="spring" />
        <Checkbox
          label="An outline item for each file"
          checked={!settings.flat}
          onChange={(each) => setSettings({ ...settings, flat: !each })}
        />
        <label className="row">
          Titles from
          <Select
            value={settings.titles ?? 'name'}
            options={TITLES}
            disabled={settings.flat}
            onChange={(titles) => setSettings({ ...settings, titles })}
          />
        </label>
      </div>
      <FileList
        {...{ files, stretches }}
        showsTitles={!settings.flat}
        onChange={setFiles}
        onDrop={(dropped) => void add(Promise.all(dropped.map((file) => host.receiveFile(file))))}
      />
      {refusals.length > 0 && (
        <p role="alert" className="danger">
          {refusals.join(' ')}
        </p>
      )}
    </AssemblyDialog>
  );
}

export function showJoin(): Promise<void> {
  return assemble((close) => <JoinDialog close={close} />);
}
