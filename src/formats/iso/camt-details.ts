// An entry that sums several payments. The first of them fills the entry's fields, and the others have extra keys.
import type { EntryParts, EntryReader } from '../../model/entries';
import type { FieldSpec } from '../../model/field';
import { fromUnits, toUnits } from '../../model/money';
import { extraKey, parseExtraKey, withValues, type Values } from '../../model/record';
import type { Row } from '../../model/row';
import { nth } from './parties';

export const DETAIL = 'NtryDtls/TxDtls';
export const inDetail = (path: string): string => extraKey('row', `${DETAIL}/${path}`);

const IN_DETAIL = /^(NtryDtls(?:\[\d+\])?)\/(TxDtls(?:\[\d+\])?)\/(.+)$/;
/** Where a payment may state its amount, the likeliest to be the booked one first. */
const AMOUNTS = ['Amt', 'AmtDtls/TxAmt/Amt', 'AmtDtls/CntrValAmt/Amt', 'AmtDtls/InstdAmt/Amt'];
const AMOUNT_KEYS = AMOUNTS.map(inDetail);
/** A batch may state these once for all its payments. */
const BATCH_IDS: Values = { groupId: 'PmtInfId', batchId: 'MsgId' };

/** Where the first payment states such an id too, the field's is the batch's. */
export function placeOfBatchId(key: string, values: Values): string | undefined {
  const name = BATCH_IDS[key];
  return name && values[inDetail(`Refs/${name}`)] ? `NtryDtls/Btch/${name}` : undefined;
}

// prettier-ignore
const SIGNS_OF_A_PAYMENT = [
  ...AMOUNTS, 'Refs/EndToEndId', 'Refs/InstrId', 'Refs/TxId', 'Refs/AcctSvcrRef', 'RmtInf/Ustrd', 'RmtInf/Strd/CdtrRefInf/Ref', 'AddtlTxInf',
  ...['Dbtr', 'Cdtr'].flatMap((side) => ['/Nm', '/Pty/Nm', 'Acct/Id/IBAN', 'Acct/Id/Othr/Id'].map((path) => `RltdPties/${side}${path}`)),
];
const SECOND_PAYMENT = [
  'secondAmount',
  'secondReference',
  'secondName',
  ...[`${DETAIL}[2]`, 'NtryDtls[2]/TxDtls'].flatMap((detail) => SIGNS_OF_A_PAYMENT.map((path) => extraKey('row', `${detail}/${path}`))),
];

export const paymentCountOf = (entry: Row): number | undefined => Number(entry.value('paymentCount')) || undefined;

/** A bank may count several payments and describe only one, which then has a smaller amount than the entry. */
function describesOneOfMany(entry: Row): boolean {
  if ((paymentCountOf(entry) ?? 0) < 2 || !entry.has('amount')) return false;
  const amounts = AMOUNT_KEYS.flatMap((key) => toUnits(entry.value(key)) ?? []);
  return amounts.length > 0 && !amounts.some((amount) => amount === toUnits(entry.value('amount')));
}

/** The entry is the sum of several payments, so the first one's party and references are not the entry's. */
export const isSum = (entry: Row): boolean => SECOND_PAYMENT.some((key) => entry.has(key)) || describesOneOfMany(entry);

const bookedAmountKey = (values: Values): string | undefined =>
  AMOUNT_KEYS.find((key) => values[key] && [values.currency, undefined].includes(values[`${key}@Ccy`]));

/** A payment's own values, with its amount and direction in place of the entry's. */
function asEntry(values: Values): Values {
  const units = toUnits(values[bookedAmountKey(values) ?? ''] ?? '');
  const direction = values[inDetail('CdtDbtInd')] ?? values.direction ?? '';
  return withValues(values, { amount: units === undefined ? '' : fromUnits(units), direction });
}

/** The amount and the direction may have been changed in a spreadsheet. */
function restated(detail: Values, entry: Values): Values {
  const { amount = '', direction = '' } = detail;
  const [amountKey, directionKey] = [bookedAmountKey(detail) ?? inDetail('AmtDtls/TxAmt/Amt'), inDetail('CdtDbtInd')];
  const isChanged = amount !== '' && toUnits(detail[amountKey] ?? '') !== toUnits(amount);
  return withValues(detail, {
    ...(isChanged && { [amountKey]: amount, [`${amountKey}@Ccy`]: detail.currency ?? '' }),
    ...((directionKey in detail || direction !== entry.direction) && { [directionKey]: direction }),
  });
}

/** The elements of an entry's fields, by key. */
export type EntryElements = Readonly<Record<string, Pick<FieldSpec, 'name' | 'at'>>>;

export function entrySums(fields: EntryElements): NonNullable<EntryReader['sums']> {
  const keyAt = new Map<string, string>();
  for (const [key, { name, at }] of Object.entries(fields))
    if (IN_DETAIL.test(name)) for (const path of [name, ...(typeof at === 'object' ? at : [])]) keyAt.set(path, key);
  const placeOf = (key: string): RegExpExecArray | null => IN_DETAIL.exec(fields[key]?.name ?? parseExtraKey(key)?.name ?? '');

  function split(values: Values): EntryParts {
    const own: Record<string, string> = {};
    const found = new Map<string, { batch: string; texts: Record<string, string> }>([[DETAIL, { batch: 'NtryDtls', texts: {} }]]);
    for (const [key, value] of Object.entries(values)) {
      const [, batch, element, path = ''] = placeOf(key) ?? [];
      if (!batch) {
        own[key] = value;
        continue;
      }
      const place = `${batch}/${element}`;
      const detail = found.get(place) ?? { batch, texts: {} };
      const field = place === DETAIL ? key : keyAt.get(`${DETAIL}/${path}`);
      found.set(place, detail);
      detail.texts[field && !(field in detail.texts) ? field : inDetail(path)] = value;
    }
    const idsOf = (batch: string): Values =>
      Object.fromEntries(
        Object.entries(BATCH_IDS).map(([key, name]) => [key, own[extraKey('row', `${batch}/Btch/${name}`)] ?? values[key] ?? '']),
      );
    return {
      own: withValues(own, idsOf('NtryDtls')),
      details: Array.from(found.values(), ({ batch, texts }) => asEntry({ ...own, ...idsOf(batch), ...texts })),
    };
  }

  function join({ own, details }: EntryParts): Values {
    const values = Object.fromEntries(Object.entries(own).filter(([key]) => !placeOf(key)));
    details.forEach((detail, index) => {
      for (const [key, value] of Object.entries(restated(detail, own))) {
        const path = placeOf(key)?.[3];
        const place = `${nth(DETAIL, index + 1)}/${path}`;
        if (path) values[index === 0 ? key : (keyAt.get(place) ?? extraKey('row', place))] = value;
      }
    });
    return values;
  }

  return { hasDetails: isSum, split, join };
}
