import type { ReactNode } from 'react';
import { DEFAULT_SETTINGS, PLAIN_TERM, type SpecialTerm } from '../../shared/generate/settings';
import { attempt } from '../commands/registry';
import { setPreferences, useStartup } from '../document/startup';
import { ask } from '../ui/dialogs';
import { count } from '../ui/text';

const DEFAULTS = DEFAULT_SETTINGS.contents.terms;
const SWITCHES = Object.keys(PLAIN_TERM) as (keyof typeof PLAIN_TERM)[];
const MOST_NAMED = 12;

/** The terms that were added, removed or switched. */
export function changedTerms(terms: readonly SpecialTerm[] | null): string[] {
  const lacking = (some: readonly SpecialTerm[], others: readonly SpecialTerm[]): string[] =>
    some
      .filter(
        (own) =>
          !others.some(
            (other) => other.term === own.term && SWITCHES.every((key) => other[key] === own[key]),
          ),
      )
      .map(({ term }) => term);
  return terms ? [...new Set([...lacking(terms, DEFAULTS), ...lacking(DEFAULTS, terms)])] : [];
}

interface Props {
  /** The user's own by default. */
  terms?: readonly SpecialTerm[];
  className?: string;
  onReset?: () => void;
}

/** Says that the special terms differ from the defaults, which changes how every book is read, and offers to reset them. */
export function ChangedTerms({ terms, className = 'button', onReset }: Props): ReactNode {
  const own = useStartup((startup) => startup?.preferences.terms ?? null);
  const changed = changedTerms(terms ?? own);
  if (!changed.length) return null;
  const named =
    changed
      .slice(0, MOST_NAMED)
      .map((term) => `“${term}”`)
      .join(', ') + (changed.length > MOST_NAMED ? ' and more' : '');
  const reset = async (): Promise<void> => {
    const message = `Your changes to ${named} apply to every book that Dogear reads.`;
    if (!(await ask({ title: 'Reset the special terms?', message, choices: ['Reset'] }))) return;
    await setPreferences({ terms: null });
    onReset?.();
  };
  return (
    <button type="button" className={className} data-notable title={named} onClick={() => attempt(reset)}>
      {count(changed.length, 'special term')} changed: Reset…
    </button>
  );
}
