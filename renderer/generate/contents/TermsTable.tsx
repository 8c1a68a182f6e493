import './terms.css';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DEFAULT_SETTINGS, PLAIN_TERM, type SpecialTerm } from '../../../shared/generate/settings';
import { IconButton } from '../../ui/controls';

const SWITCHES: readonly { key: keyof typeof PLAIN_TERM; label: string; meaning: string }[] = [
  {
    key: 'hasPageLabel',
    label: 'Has Page Label',
    meaning: 'The entry carries its page number outside the usual first or last position.',
  },
  { key: 'hideTerm', label: 'Hide Term', meaning: 'The term is left out of the title.' },
  {
    key: 'hasTrailer',
    label: 'Has Trailer',
    meaning: 'A token after the term qualifies it, like the 2 in “Chapter 2”.',
  },
  { key: 'hideTrailer', label: 'Hide Trailer', meaning: 'That token is left out of the title.' },
  {
    key: 'hasTextNumbering',
    label: 'Has Text Numbering',
    meaning: 'A section number precedes the term at the start of the line.',
  },
  {
    key: 'linkToOwnPage',
    label: 'Link Line To Page It Appears On',
    meaning: 'The entry leads to the page that it stands on, as “Contents” does.',
  },
];

interface Props {
  terms: readonly SpecialTerm[];
  onChange: (terms: readonly SpecialTerm[]) => void;
}

export function TermsTable({ terms, onChange }: Props): ReactNode {
  const [text, setText] = useState('');
  const wanted = text.trim();
  const isKnown = terms.some(({ term }) => term.toLowerCase() === wanted.toLowerCase());
  // Which rows show is settled when the search is typed, so that a row does not vanish while it is edited.
  const [hidden, setHidden] = useState<ReadonlySet<string>>(new Set());
  const search = (typed: string): void => {
    setText(typed);
    setHidden(
      new Set(
        terms
          .map(({ term }) => term)
          .filter((term) => !term.toLowerCase().includes(typed.trim().toLowerCase())),
      ),
    );
  };
  const add = (): void => {
    if (wanted && !isKnown) onChange([{ term: wanted, ...PLAIN_TERM }, ...terms]);
  };
  return (
    <section className="terms" aria-label="Special terms">
      <div className="row">
        <input
          aria-label="Find or add a term"
          placeholder="Find or add a term"
          dir="auto"
          value={text}
          onChange={(event) => search(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            if (!event.nativeEvent.isComposing) add();
          }}
        />
        <button type="button" className="button" disabled={!wanted || isKnown} onClick={add}>
          Add Term
        </button>
        <span className="spring" />
        <button type="button" className="button" onClick={() => onChange(DEFAULT_SETTINGS.contents.terms)}>
          Restore Defaults
        </button>
      </div>
      <div className="table-frame">
        <table>
          <thead>
            <tr>
              <th scope="col">Term</th>
              {SWITCHES.map(({ key, label, meaning }) => (
                <th key={key} scope="col" title={meaning}>
                  {label}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {terms.map((row, index) => {
              const change = (changes: Partial<SpecialTerm>): void =>
                onChange(terms.with(index, { ...row, ...changes }));
              return (
                !hidden.has(row.term) && (
                  <tr key={index}>
                    <td>
                      <input
                        aria-label={`Term ${index + 1}`}
                        dir="auto"
                        value={row.term}
                        onChange={(event) => change({ term: event.target.value })}
                      />
                    </td>
                    {SWITCHES.map(({ key, label }) => (
                      <td key={key}>
                        <input
                          type="checkbox"
                          aria-label={`${row.term}: ${label}`}
                          checked={row[key]}
                          onChange={(event) => change({ [key]: event.target.checked })}
                        />
                      </td>
                    ))}
                    <td>
                      <IconButton
                        label={`Remove ${row.term}`}
                        icon={Trash2}
                        onClick={() => onChange(terms.toSpliced(index, 1))}
                      />
                    </td>
                  </tr>
                )
              );
            })}
          </tbody>
        </table>
      </div>
    </section>
  );
}
