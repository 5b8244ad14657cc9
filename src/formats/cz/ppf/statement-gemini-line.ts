import { numberedKeys } from '../../../model/field';
import { changedKeys, extraKey, type Values } from '../../../model/record';
import { fixedWidthPart } from '../../../syntax/fixed-width';
import { filledByPlace, type PartMaker } from '../../../syntax/lines';

const FIXED_WIDTH = 175;
const SEPARATOR = '\x04';

export const FOREIGN_ENTRY = 'GE-FT';

const skipped = (count: number): string[] => Array<string>(count).fill('');

// prettier-ignore
const DOMESTIC_ITEMS = [
  'flow', '', 'debtorBank', 'creditorBank', '', 'constantSymbol', 'debtorAccount', 'debtorName1', 'creditorAccount', 'creditorName1',
  'creditSpecific', 'debitSpecific', 'cardDetails', 'extensions', 'creditVariable', 'debitVariable', 'message1',
];

// prettier-ignore
const FOREIGN_ITEMS = [
  'internalReference', 'executed', 'rate', 'paymentCurrency', 'paymentAmount', 'chargesCurrency', 'charges', ...skipped(7),
  'equivalent', 'allCharges', 'chargesAccount', ...skipped(2), ...numberedKeys('debtorName', 4), ...numberedKeys('message', 4),
  'creditorAccount', ...numberedKeys('creditorName', 4), 'creditorBank', ...numberedKeys('creditorBankName', 4),
  'correspondent', ...numberedKeys('correspondentName', 4), 'debtorBank', ...numberedKeys('debtorBankName', 4), 'extensions',
];

const itemsOf = (values: Values): readonly string[] => (values.kind === FOREIGN_ENTRY ? FOREIGN_ITEMS : DOMESTIC_ITEMS);

/** Fields at fixed positions, then a list of items whose meaning depends on the kind of entry. */
export const entryPart: PartMaker = (fields, level) => {
  const fixed = fixedWidthPart()(
    fields.filter((field) => typeof field.at === 'number'),
    level,
  );
  const keyAt = (items: readonly string[], index: number): string => items[index] || extraKey(level, `item ${index + 1}`);
  return {
    read(line, context) {
      const { values, faults } = fixed.read(line.slice(0, FIXED_WIDTH), context);
      const items = line.slice(FIXED_WIDTH).split(SEPARATOR);
      const known = itemsOf(values);
      const keys = items.map((_, index) => keyAt(known, index));
      return { values: { ...values, ...filledByPlace(keys, items) }, faults };
    },

    write(values, context, previous) {
      const start = fixed.write(values, context, previous && { ...previous, text: previous.text.slice(0, FIXED_WIDTH) });
      const keys = itemsOf(values);
      const kept = previous && itemsOf(previous.values) === keys ? previous : undefined;
      const changed = changedKeys(kept?.values ?? {}, values);
      const before = kept?.text.slice(FIXED_WIDTH).split(SEPARATOR) ?? [];
      const items = Array.from({ length: Math.max(keys.length, before.length) }, (_, index) => {
        const key = keyAt(keys, index);
        return (changed.includes(key) ? values[key] : before[index]) ?? '';
      });
      return start.padEnd(FIXED_WIDTH) + items.join(SEPARATOR);
    },

    refuses: (field, text) => (typeof field.at === 'number' ? fixed.refuses?.(field, text) : undefined),
  };
};
