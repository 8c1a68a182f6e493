import { type ReactNode, useMemo, useState } from 'react';
import { type Exported, exportOutline, type FormatName } from '../../shared/formats';
import { allPages, openedDocument, present } from '../document/store';
import { host } from '../host';
import { Select } from '../ui/controls';
import { Dialog, showDialog } from '../ui/dialogs';
import { EXPORT_OPTIONS } from './formats';

const PREVIEW_CHARACTERS = 4000;

function ExportDialog({ close }: { close: (exported: Exported | null) => void }): ReactNode {
  const [format, setFormat] = useState<FormatName>('json');
  const exported = useMemo(
    () => exportOutline(present().content.outline, format, { pages: allPages() }),
    [format],
  );
  const { text, losses } = exported;
  return (
    <Dialog
      size="medium"
      title="Export Outline"
      onCancel={() => close(null)}
      submit={{ label: 'Export…', run: () => close(exported) }}
    >
      <label className="row">
        Format
        <Select value={format} options={EXPORT_OPTIONS} onChange={setFormat} />
      </label>
      <textarea
        className="outline-text export-preview"
        aria-label="Start of the file"
        wrap="off"
        readOnly
        value={text.length > PREVIEW_CHARACTERS ? `${text.slice(0, PREVIEW_CHARACTERS)}…` : text}
      />
      <div role="status" className="export-losses">
        {losses.length > 0 ? (
          losses.map((loss) => <p key={loss}>{loss}</p>)
        ) : (
          <p className="muted">This format holds everything in the outline.</p>
        )}
      </div>
    </Dialog>
  );
}

export async function showExport(): Promise<void> {
  const exported = await showDialog<Exported>((close) => <ExportDialog close={close} />);
  if (exported)
    await host.writeTextFile(
      `${openedDocument().file.name.replace(/\.pdf$/i, '')}.${exported.extension}`,
      exported.text,
    );
}
