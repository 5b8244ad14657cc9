import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { isCardNumber } from '../../../rules/cards';
import { currency, digits, text } from '../../../rules/types';
import { RESIDENT_LETTERS, SALARY_LETTERS } from './alphabets';
import { debitAccount, valueDate } from './common';
import { employeeList, listAmount, listTotal, orderNumber, purposeCode } from './list';
import { orIban } from './types';

const RESIDENT = '19';
const NON_RESIDENT = '29';
const NAME_WIDTH = 23;

const KBE_FOR_CARDS = defineRule('kbe-for-cards', {
  title: 'Wrong payee’s code',
  sentence:
    'The payee’s code (KBe) is 19 for residents’ cards, 29 for non-residents’, and the sender’s own code for corporate cards. Choose one of these.',
  concern: 'form',
});

const fitsCards = fieldRule(KBE_FOR_CARDS, 'error', (kbe, list) => {
  const own = list.value('senderCode');
  return /^\d\d$/.test(own) && ![RESIDENT, NON_RESIDENT, own].includes(kbe);
});

const CARD_CHECK_DIGIT = defineRule('card-check-digit', {
  title: 'Card number looks wrong',
  sentence: 'The {{field}} does not end in the check digit that card numbers have. Compare it with the original.',
});

const luhn = fieldRule(CARD_CHECK_DIGIT, 'warning', (card) => /^\d+$/.test(card) && !isCardNumber(card));

// prettier-ignore
const file = {
  debitAccount:     debitAccount('Ц1'),
  currency:         required('Currency', 'Т1', currency(), { role: 'currency' }),
  date:             valueDate('DD/MM/YY'),
  number:           orderNumber('Ц2'),
  total:            listTotal(10),
  senderCode:       required('Sender’s code (KOd)', 'Ц3', digits(2, { min: 2 })),
  payeeCode:        required('Payee’s code (KBe)', 'Ц4', digits(2, { min: 2 }), { rules: [fitsCards] }),
  corporateAccount: required('Corporate card account', 'Ц5', orIban(digits(10, { exact: true }))),
  company:          required('Company’s name', 'Т2', text(70), { role: 'debtor.name', ...SALARY_LETTERS }),
  purposeCode:      purposeCode('Ц6'),
  details:          optional('Payment details', 'Т3', text(64), { role: 'message', offered: true, ...SALARY_LETTERS }),
};

// prettier-ignore
const row = {
  card:      required('Card account', 'Ц7', orIban(digits(16, { min: 16 })), { at: 1, role: 'creditor.account', rules: [luhn] }),
  firstName: required('First name', 'Т4', text(NAME_WIDTH), { at: 2, role: 'creditor.firstName', ...SALARY_LETTERS }),
  surname:   required('Surname', 'Т5', text(NAME_WIDTH), { at: 3, role: 'creditor.surname', ...SALARY_LETTERS }),
  amount:    listAmount(10, 4),
};

const PATRONYMIC = / (\S+ (оглы|кызы|қызы|ұлы|улы|уулу)|\S{2,}(ич|вна|чна|ұлы|улы|қызы|кызы|оглы|[oe]vich|[oe]vna|uly|kyzy|qyzy))$/i;

/** The list has no place for a patronymic, so it is left out whole, as is any further name that does not fit. */
const firstNameAlone: RoleCodec = {
  roles: ['creditor.firstName'],
  keys: ['firstName'],
  read: () => ({}),
  write({ 'creditor.firstName': given = '' }) {
    const names = given.replace(PATRONYMIC, '');
    const end = names.length > NAME_WIDTH ? names.lastIndexOf(' ', NAME_WIDTH) : -1;
    return { firstName: end > 0 ? names.slice(0, end) : names };
  },
};

const inRussian = { characters: RESIDENT_LETTERS.characters };

export const citiSalaryCards: Layout = {
  ...employeeList(file, row, /^(\d{7,10}|KZ\d\d\w+)$/),
  id: 'kz.citi.salary-cards',
  title: 'Payments to Citibank cards',

  codecs: [firstNameAlone],
  variantOf: (list) => (list.value('payeeCode') === RESIDENT ? 'residents' : undefined),
  variants: { residents: { title: 'a list of residents', fields: { firstName: inRussian, surname: inRussian } } },

  example(today) {
    const shared = {
      date: today,
      currency: 'KZT',
      'debtor.account': '300562014',
      'debtor.name': 'ТОО СТЕПНОЙ ВЕТЕР',
      senderCode: '17',
      payeeCode: RESIDENT,
      corporateAccount: '1700000562',
      purposeCode: '311',
      message: 'ЗАРАБОТНАЯ ПЛАТА',
    };
    return [
      { ...shared, amount: '412000.00', card: '4330170058102645', firstName: 'САУЛЕ', surname: 'БЕКТУРОВА' },
      { ...shared, amount: '356480.50', card: '4330170058103916', firstName: 'ЮРИЙ', surname: 'ЩЕРБАКОВ' },
    ];
  },
};
