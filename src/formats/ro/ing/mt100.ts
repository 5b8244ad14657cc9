import { numbered, numberedKeys, optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { inLines, wrapLines } from '../../../rules/codecs';
import { leftEmpty, onlyCurrency } from '../../../rules/common';
import { ibanFrom, ibanOf } from '../../../rules/iban';
import { cuiOrCnp, isBudgetAccount } from '../../../rules/romania';
import { amount, compact, currency, digits, iban, text } from '../../../rules/types';
import { linesInto, linesOf, linesTag, textsOf, withTexts, type TagCodec } from '../../../syntax/tags';
import { streetAndTown, streetAndTownLines } from '../../addresses';
import * as ing from './common';

// prettier-ignore
const row = {
  ...ing.opening,
  currency:     required('Currency', ':32A:', currency(), { role: 'currency', rules: [onlyCurrency('RON')], initial: 'RON' }),
  amount:       required('Amount', ':32A:', amount({ separator: 'either', max: 15 }), { role: 'amount' }),
  ...ing.payer,
  ...numbered('payeeBank', 4, (line) => optional(`Payee’s bank ${line}`, ':57D:', ing.unchecked(35), ing.LENIENT)),
  payeeAccount: required('Payee’s IBAN', ':59:', iban(), { role: 'creditor.iban', rules: [ibanFrom('RO')] }),
  payeeName:    required('Payee’s name', ':59:', text(35)),
  payeeName2:   optional('Payee’s name, second line', ':59:', text(35)),
  budgetId:     optional('CUI or CNP', ':59:', digits(13), { rules: cuiOrCnp }),
  payeeAddress: optional('Payee’s address', ':59:', text(35)),
  payeeTown:    optional('Payee’s town', ':59:', text(35)),
  ...numbered('message', 4, (line) => optional(`Message ${line}`, ':70:', text(35))),
};

const PAYEE_LINES = ['payeeName', 'payeeName2', 'budgetId', 'payeeAddress', 'payeeTown'];
const linesFor = (account = ''): string[] =>
  isBudgetAccount(compact(account)) ? ['payeeName', 'payeeName2', 'budgetId', 'payeeTown'] : ['payeeName', 'payeeAddress', 'payeeTown'];

/** The account decides what the lines under it mean. */
const payeeTag: TagCodec = {
  names: ['59'],
  keys: ['payeeAccount', ...PAYEE_LINES],
  read(found) {
    const { payeeAccount, lines, faults } = ing.accountAndLines(linesOf(found));
    const keys = linesFor(payeeAccount);
    const isBudget = keys.includes('budgetId');
    if (isBudget && /^\d+$/.test(lines[1] ?? '') && !/^\d+$/.test(lines[2] ?? '')) lines.splice(1, 0, '');
    const texts = lines.map((line, index) => (line === ing.FILLER && keys[index] !== 'payeeName2' ? '' : line));
    const reading = withTexts(linesInto(keys, texts, '59'), { payeeAccount });
    return { ...reading, faults: [...faults, ...(reading.faults ?? [])] };
  },
  write(values) {
    const keys = PAYEE_LINES.filter((key) => values[key] || linesFor(values.payeeAccount).includes(key));
    return [{ name: '59', lines: [values.payeeAccount ? `/${values.payeeAccount}` : '', ...ing.withFillers(textsOf(keys, values))] }];
  },
};

const isBudget = (payment: Row): boolean => isBudgetAccount(payment.value('payeeAccount'));

/** Both lines of a budget payee's name must be filled, so a short name gives its last word to the second. */
function budgetName(name: string): (string | undefined)[] {
  const lines = wrapLines(name, 35, 2);
  return lines.length > 1 ? lines : (/^(.+) (\S+)$/.exec(name)?.slice(1) ?? lines);
}

const payeeRoles: RoleCodec = {
  roles: ['creditor.name', 'creditor.taxId', 'creditor.address'],
  keys: PAYEE_LINES,
  read: (payment) => ({
    ...ing.nameInTwoLines('creditor.name', 'payeeName', 'payeeName2').read(payment),
    'creditor.taxId': payment.value('budgetId'),
    'creditor.address': `${payment.value('payeeAddress')}\n${payment.value('payeeTown')}`.trim(),
  }),
  write(payment) {
    const [name = '', address = ''] = [payment['creditor.name'], payment['creditor.address']];
    if (!isBudgetAccount(payment['creditor.iban'] ?? '')) {
      const [payeeAddress, payeeTown] = streetAndTownLines(address, payment['creditor.town'], 35);
      return { payeeName: name, payeeAddress, payeeTown };
    }
    const [payeeName, payeeName2] = budgetName(name);
    const budgetId = payment['creditor.taxId']?.replace(/^RO/, '');
    return { payeeName, payeeName2, budgetId, payeeTown: payment['creditor.town'] ?? (streetAndTown(address)[1] || address) };
  },
};

/** The bank does not read the name, so one that does not fit is left out. */
const bankNameRole: RoleCodec = {
  roles: ['creditor.bankName'],
  keys: ['payeeBank1'],
  read: (payment) => ({ 'creditor.bankName': payment.value('payeeBank1') }),
  write: ({ 'creditor.bankName': name = '' }) => ({
    payeeBank1: name.length <= 35 && !ing.ING.characters.refused.test(name) ? name : undefined,
  }),
};

export const ingMt100: Layout = {
  ...ing.ING,
  id: 'ro.ing.mt100',
  title: 'Domestic and budget payments (MT100)',
  assumptions: ['In a field that the bank does not validate, a surplus or a character outside the SWIFT set only warns.'],

  syntax: ing.ingSyntax([linesTag('57D', ...numberedKeys('payeeBank', 4)), payeeTag, linesTag('70', ...ing.MESSAGE)]),
  recognise: (sample) => ing.ingFit(sample, true),

  records: { file: ing.header, row },
  variantOf: (payment) => (isBudget(payment) ? 'budget' : 'ordinary'),
  variants: {
    ordinary: { title: 'a domestic payment', fields: { payeeName2: { rules: [leftEmpty] }, budgetId: { rules: [leftEmpty] } } },
    budget: {
      title: 'a budget payment',
      fields: {
        amount: { type: amount({ separator: 'either', max: 15, demands: 'separator' }) },
        payeeName2: { need: 'required' },
        budgetId: { need: 'required' },
        payeeAddress: { rules: [leftEmpty] },
      },
    },
  },
  codecs: [ing.ownBank, payeeRoles, bankNameRole, inLines('debtor.address', ing.PAYER_ADDRESS, 35), inLines('message', ing.MESSAGE, 35)],

  example(today) {
    const shared = { ...ing.examplePayer(today), currency: 'RON' };
    return [
      {
        ...shared,
        reference: 'OP 318',
        amount: '7412.60',
        'creditor.name': 'Filatura Dunarea SA',
        'creditor.account': ibanOf('RO', 'BTRLRONCRT0553118401'),
        'creditor.address': 'Str Portului 17\nGalati',
        message: 'Factura 2093',
      },
      {
        ...shared,
        reference: 'OP 319',
        amount: '2180.00',
        'creditor.name': 'Bugetul de stat',
        'creditor.account': ibanOf('RO', 'TREZ0475503XXXXXXXXX'),
        'creditor.taxId': '31840270',
        message: 'Impozit pe salarii',
      },
    ];
  },
};
