import { optional, type Fields } from '../../model/field';
import type { RoleCodec } from '../../model/layout';
import type { Row } from '../../model/row';
import { identifier } from '../../rules/types';
import { findElement, stepsOf, type XmlElement } from '../../syntax/xml';
import { direction, signed, unsigned, unsignedAmount } from './camt-entries';
import { nth } from './parties';
import { isoDayOrTime } from './types';

const ENDS = ['opening', 'closing'] as const;
type End = (typeof ENDS)[number];

const bookingDays = (statement: Row): string[] =>
  statement
    .within('row')
    .flatMap((entry) => entry.value('bookingDate') || [])
    .sort();

function fieldsOf(end: End): Fields {
  const [label, path, kind] = end === 'opening' ? ['Opening balance', 'Bal', 'OPBD'] : ['Closing balance', 'Bal[2]', 'CLBD'];
  const initialDay = (statement: Row): string => bookingDays(statement).at(end === 'opening' ? 0 : -1) ?? '';
  // prettier-ignore
  return {
    [end]:               optional(label, `${path}/Amt`, unsignedAmount),
    [`${end}Direction`]: optional(`${label}: credit or debit`, `${path}/CdtDbtInd`, direction),
    [`${end}Date`]:      optional(`${label}: date`, `${path}/Dt/Dt`, isoDayOrTime, { role: `balance.${end}Date`, at: [`${path}/Dt/DtTm`], initial: initialDay }),
    [`${end}Currency`]:  optional(`${label}: currency`, `${path}/Amt@Ccy`, identifier(3), { role: 'currency', technical: true }),
    [`${end}Kind`]:      optional(`${label}: kind`, `${path}/Tp/CdOrPrtry/Cd`, identifier(4), { initial: kind, technical: true }),
  };
}

export const balanceFields: Fields = { ...fieldsOf('opening'), ...fieldsOf('closing') };

export const balanceCodecs = ENDS.map((end): RoleCodec => ({
  roles: [`balance.${end}`],
  keys: [end, `${end}Direction`],
  read: (row) => ({ [`balance.${end}`]: signed(row.value(end), row.value(`${end}Direction`)) }),
  write(payment) {
    const [amount, indicator] = unsigned(payment[`balance.${end}`]);
    return { [end]: amount, [`${end}Direction`]: indicator };
  },
}));

const kindOf = (balance: XmlElement): string | undefined => findElement(balance, (element) => element.name === 'Cd')?.text.trim();

/**
 * A statement lists any number of balances in any order. This makes the booked opening balance the first and the closing one the
 * second. The pages of a long statement open and close with interim balances.
 */
export function balancesInOrder(statement: XmlElement): [string, XmlElement][] | undefined {
  const balances = statement.children.filter((child) => child.name === 'Bal');
  const ofKind = (kind: string): XmlElement[] => balances.filter((balance) => kindOf(balance) === kind);
  const interim = ofKind('ITBD');
  const closing = ofKind('CLBD')[0] ?? interim.pop();
  const opening = ofKind('OPBD')[0] ?? ofKind('PRCD')[0] ?? interim[0];
  if (balances[0] === opening && balances[1] === closing) return undefined;
  const ordered = [opening, closing, ...balances.filter((balance) => balance !== opening && balance !== closing)];
  return stepsOf(statement).map(([step, child]) => [child.name === 'Bal' ? nth('Bal', ordered.indexOf(child) + 1) : step, child]);
}
