import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { QUOTES, SYNTAXES, type Definition } from '../../model/definition';
import { Choice, Entry, Tick } from './Inputs';

interface FileFormProps {
  definition: Definition;
  encodings: readonly string[];
  change(changes: Partial<Definition>): void;
  /** For a choice that cuts the sample into other fields. */
  recut(changes: Partial<Definition>): void;
}

/** What is true of the file as a whole. */
export function FileForm({ definition, encodings, change, recut }: FileFormProps): ReactNode {
  const { syntax, implies, encoding = 'utf-8' } = definition;
  const separators = [
    [';', t('separator-semicolon')],
    [',', t('separator-comma')],
    ['\t', t('separator-tab')],
    ['|', t('separator-bar')],
    ...['#', '~', '^', ':', '*', '!'].map((sign) => [sign, sign] as const),
  ] as const;
  const tick = (label: string, name: 'headings' | 'bom' | 'trimmed' | 'numberCells' | 'dateCells'): ReactNode => (
    <Tick label={label} value={definition[name]} change={(value) => change({ [name]: value })} />
  );
  const imply = (typed: string | undefined): void => {
    const others = Object.entries(implies ?? {}).filter(([role]) => role !== 'currency');
    change({ implies: { ...Object.fromEntries(others), ...(typed && { currency: typed.trim().toUpperCase() }) } });
  };
  return (
    <div className="entries">
      <Entry label={t('own-title')} value={definition.title} change={(title = '') => change({ title })} />
      <Choice
        label={t('own-kind')}
        value={definition.kind ?? 'payments'}
        choices={(['payments', 'debits'] as const).map((kind) => [kind, t(`kind-${kind}`)])}
        change={(kind) => change({ kind })}
      />
      <Entry label={t('own-currency')} value={implies?.currency} change={imply} />
      <Entry label={t('own-extension')} value={definition.extension} change={(extension) => change({ extension })} />
      <Choice
        label={t('own-syntax')}
        value={syntax}
        choices={SYNTAXES.map((name) => [name, t(`own-${name}`)])}
        change={(chosen) => recut({ syntax: chosen })}
      />
      {syntax === 'delimited' && (
        <>
          <Choice<string>
            label={t('separator')}
            value={definition.separator}
            choices={separators}
            change={(separator) => recut({ syntax, separator })}
          />
          <Choice
            label={t('own-quotes')}
            value={definition.quotes ?? 'as-needed'}
            choices={QUOTES.map((how) => [how, t(`own-${how}`)])}
            change={(quotes) => change({ quotes })}
          />
        </>
      )}
      {syntax === 'spreadsheet' ? (
        <>
          <Entry label={t('sheet')} value={definition.sheet} example="Sheet1" change={(sheet) => change({ sheet })} />
          {tick(t('own-number-cells'), 'numberCells')}
          {tick(t('own-date-cells'), 'dateCells')}
        </>
      ) : (
        <>
          <Choice
            label={t('encoding')}
            value={encoding}
            choices={encodings.map((name) => [name, name])}
            change={(chosen) => change({ encoding: chosen, bom: undefined })}
          />
          <Choice
            label={t('own-line-ends')}
            value={definition.lineEnd ?? 'crlf'}
            choices={[
              ['crlf', 'CRLF (Windows)'],
              ['lf', 'LF (Unix)'],
            ]}
            change={(lineEnd) => change({ lineEnd })}
          />
          {encoding.startsWith('utf') && tick(t('own-bom'), 'bom')}
        </>
      )}
      {syntax === 'fixed' ? tick(t('own-trimmed'), 'trimmed') : tick(t('own-headings'), 'headings')}
    </div>
  );
}
