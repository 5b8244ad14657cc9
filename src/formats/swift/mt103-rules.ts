import { defineRule } from '../../messages/define-rule';
import { offeredFix } from '../../model/finding';
import { fromUnits, toUnits } from '../../model/money';
import type { Row } from '../../model/row';
import { rowRule, type RecordRule } from '../../model/rule';
import { itemsIn } from '../../syntax/tags';
import { customer, namedCustomer, payeeHasAccount } from './customers';
import { barredWith, neededWith, together } from './fields';
import { institution } from './institutions';
import { instructionsOf, type InstructionCodes } from './instructions';

export const payer = customer('payer', 'Payer’s', { free: '50K', byBic: '50A', numbered: '50F' });
export const payee = customer('payee', 'Payee’s', { free: '59', byBic: '59A', numbered: '59F' });

/** In the order of their tags. */
export const BANKS = {
  payerBank: institution('payerBank', 'Payer’s bank', '52', 'AD'),
  senderAgent: institution('senderAgent', 'Sender’s correspondent', '53', 'ABD'),
  receiverAgent: institution('receiverAgent', 'Receiver’s correspondent', '54', 'ABD'),
  thirdAgent: institution('thirdAgent', 'Third correspondent', '55', 'ABD'),
  intermediary: institution('intermediary', 'Intermediary bank', '56', 'ACD'),
  payeeBank: institution('payeeBank', 'Payee’s bank', '57', 'ABCD', payee.keys.account),
};

export const INSTRUCTIONS: InstructionCodes = {
  codes: 'SDVA INTC REPA CORT HOLD CHQB PHOB TELB PHON TELE PHOI TELI',
  withText: 'REPA HOLD PHOB TELB PHON TELE PHOI TELI',
  conflicts: {
    SDVA: 'HOLD CHQB',
    INTC: 'HOLD CHQB',
    REPA: 'HOLD CHQB CORT',
    CORT: 'HOLD CHQB',
    HOLD: 'CHQB',
    PHOB: 'TELB',
    PHON: 'TELE',
    PHOI: 'TELI',
  },
};

const instructs = (row: Row, codes: string): boolean => instructionsOf(row).some((code) => codes.includes(code));
const chargesAre = (row: Row, ...codes: readonly string[]): boolean => codes.includes(row.value('charges'));
const hasServiceLevel = (row: Row): boolean => row.value('operation').startsWith('S');
const isExchanged = (row: Row): boolean => row.has('instructedCurrency') && row.value('instructedCurrency') !== row.value('currency');

/** What is left of the instructed amount after charges, where all are in the payment's currency. */
function settledAmount(row: Row): string | undefined {
  if (isExchanged(row)) return undefined;
  let rest = toUnits(row.value('instructedAmount'));
  for (const [key, sign] of [['senderCharges', -1n] as const, ['receiverCharges', 1n] as const]) {
    for (const charge of itemsIn(row.value(key))) {
      const units = charge.startsWith(row.value('currency')) ? toUnits(`${charge.slice(3).replace(',', '.')}0`) : undefined;
      rest = rest === undefined || units === undefined ? undefined : rest + sign * units;
    }
  }
  return rest === undefined ? undefined : fromUnits(rest);
}

const SWIFT_SENDER_CHARGES = defineRule('swift-sender-charges', {
  title: 'Sender’s charges missing',
  sentence:
    'Where the payee pays all charges, a message between banks must state the sender’s, even if zero. Fill them in, unless your bank does.',
  concern: 'form',
});

const SWIFT_CHARGE_CURRENCY = defineRule('swift-charge-currency', {
  title: 'Charge in another currency',
  sentence: 'The {{field}} must be in the payment’s currency. Correct it.',
});

const SWIFT_INSTRUCTED_AMOUNT = defineRule('swift-instructed-amount', {
  title: 'Amounts disagree',
  sentence: 'After charges the {{field}} comes to {{settled, amount}}, but the payment is for {{amount, amount}}. Check both.',
});

/** What the network demands of a message's fields taken together. */
export const MT103_RULES: readonly RecordRule[] = [
  ...[payer, payee].flatMap((party) => [...party.rules, namedCustomer(party)]),
  ...Object.values(BANKS).map((bank) => bank.rule),
  ...payeeHasAccount(payee),
  neededWith(payer.keys.account, 'option F', (row) => row.has(payer.keys.form) && !row.has(payer.keys.identifier)),
  ...together(['sender', 'the sender’s BIC'], ['receiver', 'the receiver’s BIC']),
  ...together(['instructedCurrency', 'an instructed currency'], ['instructedAmount', 'an instructed amount']),
  neededWith('rate', 'an instructed amount in another currency', (row) => isExchanged(row) && row.has('currency')),
  barredWith('rate', 'a payment in one currency', (row) => !isExchanged(row)),

  neededWith('payeeAccount', 'a service level', hasServiceLevel),
  barredWith('instructions', 'this service level', (row) => {
    const allowed = row.value('operation') === 'SPRI' ? 'SDVA TELB PHOB INTC' : '';
    return hasServiceLevel(row) && instructionsOf(row).some((code) => !allowed.includes(code));
  }),
  barredWith('intermediaryBic', 'the priority service', (row) => row.value('operation') === 'SPRI'),

  neededWith('senderAgentBic', 'a third correspondent', (row) => BANKS.thirdAgent.isGiven(row) && !BANKS.senderAgent.isGiven(row)),
  neededWith('receiverAgentBic', 'a third correspondent', (row) => BANKS.thirdAgent.isGiven(row) && !BANKS.receiverAgent.isGiven(row)),
  neededWith('intermediaryBic', 'the code PHOI or TELI', (row) => instructs(row, 'PHOI TELI') && !BANKS.intermediary.isGiven(row)),
  neededWith('payeeBankBic', 'an intermediary bank, or the code PHON or TELE', (row) => {
    return (BANKS.intermediary.isGiven(row) || instructs(row, 'PHON TELE')) && !BANKS.payeeBank.isGiven(row);
  }),

  barredWith('senderCharges', 'the charges code OUR', (row) => chargesAre(row, 'OUR')),
  barredWith('receiverCharges', 'the charges code SHA or BEN', (row) => chargesAre(row, 'SHA', 'BEN')),
  rowRule(SWIFT_SENDER_CHARGES, 'warning', 'senderCharges', (row) => chargesAre(row, 'BEN') && !row.has('senderCharges')),
  neededWith('instructedAmount', 'stated charges', (row) => row.has('senderCharges') || row.has('receiverCharges')),
  rowRule(SWIFT_CHARGE_CURRENCY, 'error', 'receiverCharges', (row) => {
    return row.has('receiverCharges') && !row.value('receiverCharges').startsWith(row.value('currency'));
  }),
  rowRule(SWIFT_INSTRUCTED_AMOUNT, 'warning', 'instructedAmount', (row) => {
    const [settled, amount] = [settledAmount(row), row.value('amount')];
    const hasCharges = row.has('senderCharges') || row.has('receiverCharges');
    return settled && amount && settled !== amount && { params: { settled, amount }, fix: hasCharges ? undefined : offeredFix(amount) };
  }),
];
