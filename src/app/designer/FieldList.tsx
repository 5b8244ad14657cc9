import { ArrowUp, ChevronDown, ChevronRight, X } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { startsOf, type Definition, type FieldDefinition, type LineKind } from '../../model/definition';
import type { Role } from '../../model/payment';
import { FieldDetails } from './FieldDetails';
import { holdingOf, holdingsFor, withHolding } from './holding';

interface FieldListProps {
  definition: Definition;
  kind: LineKind;
  roles: readonly Role[];
  change(fields: readonly FieldDefinition[]): void;
}

const USUAL_WIDTH = 10;

const gistOf = ({ constant, date, amount, codes = {} }: FieldDefinition): string =>
  constant ?? date ?? (amount ? t(`own-${amount}`) : Object.keys(codes).join(' '));

/** The fields of the header, the row or the trailer, in the file's order. */
export function FieldList({ definition, kind, roles, change }: FieldListProps): ReactNode {
  const [opened, setOpened] = useState<number>();
  const [fields, isFixed] = [definition[kind] ?? [], definition.syntax === 'fixed'];
  const starts = startsOf(fields);
  const amounts = definition.row.find(({ role }) => role === 'amount')?.amount;
  const rearrange = (changed: readonly FieldDefinition[]): void => {
    setOpened(undefined);
    change(changed);
  };

  function lineOf(field: FieldDefinition, index: number): ReactNode {
    const set = (changes: Partial<FieldDefinition>): void => change(fields.with(index, { ...field, ...changes }));
    const named = (what: string): string => `${what} ${index + 1}`;
    const [holding, isOpen] = [holdingOf(field), opened === index];
    const isAlwaysRequired = field.role === 'amount' || field.control !== undefined || Boolean(field.constant);
    const hold = (chosen: string): void => {
      change(fields.with(index, withHolding(field, chosen, amounts)));
      setOpened(index);
    };
    return (
      <Fragment key={index}>
        <tr>
          <td className="quiet">{isFixed ? (starts[index] ?? 0) + 1 : index + 1}</td>
          <td>
            <input aria-label={named(t('field'))} value={field.label} onChange={({ target }) => set({ label: target.value })} />
          </td>
          <td>
            <select aria-label={named(t('own-holds'))} value={holding} onChange={({ target }) => hold(target.value)}>
              {holdingsFor(kind, roles, field).map(([value, title]) => (
                <option key={value} value={value}>
                  {title}
                </option>
              ))}
            </select>
          </td>
          <td>
            <input
              type="number"
              min={1}
              aria-label={named(t('own-width'))}
              value={field.width ?? ''}
              onChange={({ target }) => set({ width: target.value ? Number(target.value) : undefined })}
            />
          </td>
          <td>
            <input
              type="checkbox"
              aria-label={named(t('own-required'))}
              disabled={isAlwaysRequired || field.constant === ''}
              checked={isAlwaysRequired || field.required === true}
              onChange={({ target }) => set({ required: target.checked })}
            />
          </td>
          <td>
            <button
              className="plain gist"
              aria-label={named(t('more'))}
              aria-expanded={isOpen}
              onClick={() => setOpened(isOpen ? undefined : index)}
            >
              {isOpen ? <ChevronDown size={14} aria-hidden /> : <ChevronRight size={14} aria-hidden />}
              <span>{gistOf(field) || t('more')}</span>
            </button>
          </td>
          <td className="field-actions">
            <button
              className="plain"
              aria-label={named(t('move-up'))}
              disabled={index === 0}
              onClick={() => rearrange(fields.toSpliced(index, 1).toSpliced(index - 1, 0, field))}
            >
              <ArrowUp size={14} aria-hidden />
            </button>
            <button className="plain" aria-label={named(t('own-remove'))} onClick={() => rearrange(fields.toSpliced(index, 1))}>
              <X size={14} aria-hidden />
            </button>
          </td>
        </tr>
        {isOpen && (
          <tr>
            <td />
            <td colSpan={6}>
              <FieldDetails key={holding} field={field} isFixed={isFixed} change={set} />
            </td>
          </tr>
        )}
      </Fragment>
    );
  }

  return (
    <section>
      {fields.length > 0 && (
        <table className="list defined-fields">
          <thead>
            <tr>
              {[isFixed ? t('own-position') : '#', t('field'), t('own-holds'), t('own-width'), t('own-required'), t('more')].map(
                (heading) => (
                  <th key={heading}>{heading}</th>
                ),
              )}
              <td />
            </tr>
          </thead>
          <tbody>{fields.map(lineOf)}</tbody>
        </table>
      )}
      <button data-repeats onClick={() => change([...fields, { label: t('own-new-field'), width: isFixed ? USUAL_WIDTH : undefined }])}>
        {t('own-add-field')}
      </button>
    </section>
  );
}
