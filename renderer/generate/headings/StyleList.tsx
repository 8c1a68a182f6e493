import './styles.css';
import type { ReactNode } from 'react';
import type { HeadingStyle } from '../../../shared/generate/proposal';
import type { HeadingSettings } from '../../../shared/generate/settings';
import { Select } from '../../ui/controls';
import { count } from '../../ui/text';

const USUAL_LEVELS = 6;

interface Props {
  styles: readonly HeadingStyle[];
  levels: HeadingSettings['levels'];
  onChange: (levels: HeadingSettings['levels']) => void;
  onShowPage: (page: number) => void;
}

export function StyleList({ styles, levels, onChange, onShowPage }: Props): ReactNode {
  const deepest = Math.max(USUAL_LEVELS, ...styles.map(({ level }) => level ?? 0));
  const options = [
    { value: '0', label: 'Off' },
    ...Array.from({ length: deepest }, (_, index) => ({
      value: String(index + 1),
      label: `Level ${index + 1}`,
    })),
  ];
  return (
    <ul className="heading-styles" aria-label="Heading styles">
      {styles.map(({ key, description, level, count: uses, samples }) => (
        <li key={key}>
          <div className="row">
            <span className="spring">{description}</span>
            <Select
              aria-label={`Level of ${description}`}
              value={String((key in levels ? levels[key] : level) ?? 0)}
              options={options}
              onChange={(chosen) => onChange({ ...levels, [key]: Number(chosen) || null })}
            />
          </div>
          <p className="hint">{count(uses, 'line')}, such as</p>
          {samples.map(({ title, page }, index) => (
            <button
              key={index}
              type="button"
              className="clipped"
              dir="auto"
              title={`Show page ${page}`}
              onClick={() => onShowPage(page)}
            >
              {title}
            </button>
          ))}
        </li>
      ))}
    </ul>
  );
}
