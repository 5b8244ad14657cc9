import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import {
  AMOUNT_FORMS,
  CALENDARS,
  CHARACTER_SETS,
  CHECKS,
  DATE_FORMS,
  isAmountField,
  isDateField,
  type FieldDefinition,
} from '../../model/definition';
import { parseTypedAmount } from '../../model/typed';
import { Choice, Entry } from './Inputs';

interface DetailsProps {
  field: FieldDefinition;
  isFixed: boolean;
  change(changes: Partial<FieldDefinition>): void;
}

function codesIn(text: string): FieldDefinition['codes'] {
  const pairs = text.split('\n').map((line) => line.split(/[=\t]/).map((part) => part.trim()));
  const codes = pairs.flatMap(([code = '', ...meaning]) => (code ? [[code, meaning.join(' ') || code] as const] : []));
  return codes.length > 0 ? Object.fromEntries(codes) : undefined;
}

/** It keeps its own text, since a line that is half typed is no code yet. */
function Codes({ field: { codes = {} }, change }: Omit<DetailsProps, 'isFixed'>): ReactNode {
  const [text, setText] = useState(
    Object.entries(codes)
      .map((pair) => pair.join(' = '))
      .join('\n'),
  );
  const type = (typed: string): void => {
    setText(typed);
    change({ codes: codesIn(typed) });
  };
  return (
    <label className="entry">
      <span>{t('own-codes')}</span>
      <textarea rows={2} value={text} placeholder="N = normal" onChange={({ target }) => type(target.value)} />
    </label>
  );
}

function Limit({ field, change }: Omit<DetailsProps, 'isFixed'>): ReactNode {
  const [text, setText] = useState(field.limit);
  const type = (typed: string | undefined): void => {
    setText(typed);
    change({ limit: typed && (parseTypedAmount(typed) ?? typed) });
  };
  return <Entry label={t('own-limit')} value={text} change={type} />;
}

/** What there is to say of a field beyond its line in the list. */
export function FieldDetails({ field, isFixed, change }: DetailsProps): ReactNode {
  const [isAmount, isDate] = [isAmountField(field), isDateField(field)];
  const isPlain = !isAmount && !isDate && !field.control && field.constant === undefined;
  const none = ['', t('own-none')] as const;
  const checks = CHECKS.filter((check) => (check === 'not-past') === isDate);
  return (
    <div className="entries">
      {field.constant !== undefined && (
        <Entry label={t('own-constant')} value={field.constant} change={(constant = '') => change({ constant })} />
      )}
      {field.at !== undefined && (
        <Entry label={t('own-position')} value={String(field.at)} change={(at) => change({ at: Number(at) || undefined })} />
      )}
      {isAmount && (
        <Choice
          label={t('own-written')}
          value={field.amount ?? 'point'}
          choices={AMOUNT_FORMS.map((form) => [form, t(`own-${form}`)])}
          change={(amount) => change({ amount })}
        />
      )}
      {isDate && (
        <Choice
          label={t('own-written')}
          value={field.date}
          choices={DATE_FORMS.map((pattern) => [pattern, pattern])}
          change={(date = 'YYYYMMDD') => change({ date })}
        />
      )}
      <Choice
        label={t('own-alignment')}
        value={field.pad === '0' ? 'zeros' : field.align === 'right' && isFixed ? 'right' : 'left'}
        choices={(isFixed ? (['left', 'right', 'zeros'] as const) : (['left', 'zeros'] as const)).map((how) => [how, t(`own-${how}`)])}
        change={(how) => change({ align: how === 'left' ? undefined : 'right', pad: how === 'zeros' ? '0' : undefined })}
      />
      {(isPlain || isDate) && (
        <Choice
          label={t('own-check')}
          value={field.check}
          choices={[
            none,
            ...checks.map((check) => [check, check === 'iban' || check === 'bic' ? check.toUpperCase() : t(`own-${check}`)] as const),
          ]}
          change={(check) => change({ check })}
        />
      )}
      {isDate && (
        <Choice
          label={t('own-banking-day')}
          value={field.bankingDay}
          choices={[none, ...CALENDARS.map((name) => [name, name] as const)]}
          change={(bankingDay) => change({ bankingDay })}
        />
      )}
      {field.role === 'amount' && <Limit field={field} change={change} />}
      {isPlain && (
        <Choice
          label={t('own-characters')}
          value={field.characters}
          choices={[['', t('own-any')], ...CHARACTER_SETS.map((set) => [set, SET_NAMES[set]] as const)]}
          change={(characters) => change({ characters })}
        />
      )}
      {isPlain && field.characters && (
        <Entry label={t('own-also')} value={field.alsoAllowed} change={(alsoAllowed) => change({ alsoAllowed })} />
      )}
      {isPlain && <Codes field={field} change={change} />}
    </div>
  );
}

const SET_NAMES = { digits: '0–9', capitals: 'A–Z, 0–9', swift: 'SWIFT', ascii: 'ASCII' } as const;
