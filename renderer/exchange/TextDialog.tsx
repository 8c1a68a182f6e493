import { type ReactNode, useState } from 'react';
import { toFailure } from '../../shared/errors';
import { applyText, outlineAsText } from '../../shared/formats';
import type { Outline } from '../../shared/outline/model';
import { edit } from '../document/edit';
import { allPages, present } from '../document/store';
import { Dialog, showDialog } from '../ui/dialogs';
import { OutlineTextArea } from './OutlineTextArea';

function TextDialog({
  outline,
  close,
}: {
  outline: Outline;
  close: (outline: Outline | null) => void;
}): ReactNode {
  const [text, setText] = useState(() => outlineAsText(outline));
  const [problem, setProblem] = useState('');
  const apply = (): void => {
    try {
      close(applyText(outline, text, allPages()));
    } catch (error) {
      setProblem(toFailure(error).message);
    }
  };
  return (
    <Dialog
      size="medium"
      title="Edit as Text"
      message="Each line is a title, a tab and a page, as its position in the file. Tab and Shift+Tab change levels, and Escape leaves the text. Items keep their styles, and their exact targets unless you change the page."
      onCancel={() => close(null)}
      submit={{ label: 'Apply', run: apply }}
    >
      <div className="exchange">
        <OutlineTextArea
          aria-label="Outline text"
          aria-invalid={Boolean(problem)}
          value={text}
          onChange={setText}
        />
      </div>
      {problem && (
        <p role="alert" className="danger">
          {problem}
        </p>
      )}
    </Dialog>
  );
}

export async function editAsText(): Promise<void> {
  const outline = await showDialog<Outline>((close) => (
    <TextDialog outline={present().content.outline} close={close} />
  ));
  if (outline) edit('Edit as Text', { outline });
}
