import { useState, type ReactNode } from 'react';
import { isSeparator } from '../../engine/open/table-choices';
import { t } from '../../messages/page-texts';
import type { TableChoices, TableReading } from '../../model/layout';
import { Sign } from '../ui/Sign';

const SEPARATORS = { ',': 'comma', ';': 'semicolon', '\t': 'tab', '|': 'bar', ' ': 'space' } as const;

interface Props {
  table: TableReading;
  chosen?: TableChoices;
  choose(choices: TableChoices): void;
}

function Separator({ separator, choose }: { separator: string; choose(separator: string): void }): ReactNode {
  const [other, setOther] = useState(separator in SEPARATORS ? undefined : separator);
  const set = (text: string, isTyped: boolean): void => {
    setOther(isTyped ? text : undefined);
    if (isSeparator(text)) choose(text);
  };
  return (
    <div className="prompt">
      <label className="question">
        <span>{t('separator')}</span>
        <select value={other === undefined ? separator : ''} onChange={({ target }) => set(target.value, target.value === '')}>
          {Object.entries(SEPARATORS).map(([sign, name]) => (
            <option key={name} value={sign}>
              {t(`separator-${name}`)}
            </option>
          ))}
          <option value="">{t('separator-other')}</option>
        </select>
      </label>
      {other !== undefined && (
        <input
          size={2}
          maxLength={1}
          aria-label={t('separator-other')}
          aria-invalid={!isSeparator(other)}
          value={other}
          onChange={({ target }) => set(target.value, true)}
        />
      )}
    </div>
  );
}

/** Where a table is in its file and how it is written. A choice that gives it other columns drops what was said of the old ones. */
export function TableForm({ table, chosen, choose }: Props): ReactNode {
  const { sheets, rivals = [] } = table;
  const { sheet = table.sheet, separator = table.separator, headed = table.headed, minorUnits = table.minorUnits } = chosen ?? {};
  const afresh = { roles: undefined, headed: undefined, minorUnits: undefined };
  return (
    <>
      {sheet !== undefined && (
        <div className="prompt">
          <label className="question">
            <span>{t('sheet')}</span>
            <select value={sheet} disabled={sheets.length < 2} onChange={({ target }) => choose({ ...afresh, sheet: target.value })}>
              {sheets.map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          {rivals.length > 0 && (
            <strong className="warning">
              <Sign of="warning" /> {t('which-sheet', { others: rivals.join(', ') })}
            </strong>
          )}
        </div>
      )}
      {separator !== undefined && <Separator separator={separator} choose={(sign) => choose({ ...afresh, separator: sign })} />}
      <div className="prompt">
        <label className="check">
          <input type="checkbox" checked={!headed} onChange={({ target }) => choose({ roles: undefined, headed: !target.checked })} />
          {t('no-headings')}
        </label>
        <label className="check">
          <input type="checkbox" checked={minorUnits === true} onChange={({ target }) => choose({ minorUnits: target.checked })} />
          {t('minor-units')}
        </label>
      </div>
    </>
  );
}
