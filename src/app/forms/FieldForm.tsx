import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { phrase } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Column, Form, FormField } from '../../protocol';
import { FindingNote } from '../problems/FindingNote';
import { Spelling } from '../ui/Spelling';
import { shownValue, typedValue } from '../ui/format';

interface FieldProps {
  readOnly: boolean;
  set(key: string, typed: string): void;
  /** The field to put the cursor in. */
  pointed?: { key?: string };
}

/** A pattern is in signs, such as `DD.MM.YYYY`, unless it counts digits. */
function patternInWords(pattern: string): string {
  const [, orIban, atMost, digits] = /^(IBAN, or )?(up to )?(\d+) digits$/.exec(pattern) ?? [];
  if (!digits) return phrase(pattern);
  return `${orIban ? 'IBAN / ' : ''}${t(atMost ? 'most-digits' : 'exact-digits', { digits })}`;
}

/** What a field takes, in a few words. */
export function limitsOf({ required, kind, max, pattern }: Pick<Column, 'required' | 'kind' | 'max' | 'pattern'>): string[] {
  const length = max !== undefined && (kind === 'text' || (kind === 'identifier' && !pattern)) ? t('up-to', { count: max }) : undefined;
  return [t(required ? 'required' : 'optional'), length ?? (pattern && patternInWords(pattern))].filter((part) => part !== undefined);
}

function Field({ field, readOnly, set, pointed }: FieldProps & { field: FormField }): ReactNode {
  const { key, cell, codes, max } = field;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string>();
  useEffect(() => void (pointed?.key === key && input.current?.select()), [pointed, key]);
  const value = readOnly ? shownValue(cell, field) : typedValue(cell, field);
  const commit = (): void => {
    if (draft !== undefined && draft !== value) set(key, draft);
    setDraft(undefined);
  };
  // An amount or a date is typed as people write it, so the file's spelling of it would only mislead here.
  const pattern = field.kind === 'amount' || field.kind === 'date' ? undefined : field.pattern;
  const limits = [
    ...limitsOf({ ...field, pattern }),
    ...(field.rules.length > 0 ? [t('checked-for', { rules: field.rules.join('; ') })] : []),
  ];
  return (
    <div className="field">
      <label htmlFor={id}>
        {field.label}
        {field.required && !readOnly && ' *'}
        <small className="quiet">{field.name === field.label ? '' : field.name}</small>
      </label>
      <div>
        <input
          ref={input}
          id={id}
          list={codes && `${id}-codes`}
          className={cell.mark && `has-${cell.mark.severity}`}
          readOnly={readOnly}
          spellCheck={false}
          aria-invalid={cell.mark?.severity === 'error' || undefined}
          aria-describedby={`${id}-about`}
          value={draft ?? value.replaceAll('\n', ' ')}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={commit}
          onKeyDown={(event) => {
            if (event.key === 'Enter' || /^F\d$/.test(event.key)) commit();
            if (event.key !== 'Escape' || draft === undefined) return;
            event.preventDefault();
            setDraft(undefined);
          }}
        />
        {codes && (
          <datalist id={`${id}-codes`}>
            {Object.entries(codes).map(([code, meaning]) => (
              <option key={code} value={code} label={phrase(meaning)} />
            ))}
          </datalist>
        )}
        <div id={`${id}-about`}>
          <Spelling of={draft ?? value} />
          <small className="quiet">
            {[
              cell.hint,
              draft !== undefined && max !== undefined && field.kind === 'text' && t('length-of', { length: [...draft].length, max }),
              ...(readOnly ? [] : limits),
            ]
              .filter(Boolean)
              .join(' · ')}
          </small>
          {cell.mark && <FindingNote mark={cell.mark} />}
        </div>
      </div>
    </div>
  );
}

/** All the fields of a row or of the header, with their rules. */
export function FieldForm({ form, ...props }: FieldProps & { form: Form }): ReactNode {
  const fieldsWhere = (holds: (field: FormField) => boolean): ReactNode[] =>
    form.fields.filter(holds).map((field) => <Field key={field.key} field={field} {...props} />);
  const isShared = ({ level }: FormField): boolean => level === 'group' || level === 'section';
  const [shared, technical] = [fieldsWhere((field) => !field.folded && isShared(field)), fieldsWhere(({ folded }) => folded)];
  return (
    <div className="form">
      {form.marks.map((mark, index) => (
        <FindingNote key={index} mark={mark} />
      ))}
      {fieldsWhere((field) => !field.folded && !isShared(field))}
      {shared.length > 0 && <h3>{t('group-fields')}</h3>}
      {shared}
      {technical.length > 0 && (
        <details>
          <summary>{t('technical-fields')}</summary>
          {technical}
        </details>
      )}
    </div>
  );
}
