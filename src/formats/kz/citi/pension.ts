import { defineRule } from '../../../messages/define-rule';
import { numberedKeys, optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Role } from '../../../model/payment';
import { fieldRule } from '../../../model/rule';
import { inLines } from '../../../rules/codecs';
import { code, text } from '../../../rules/types';
import { PENSION_LETTERS } from './alphabets';
import { debitAccount, purposeLines, tenge, valueDate } from './common';
import { birthDate, employeeList, EMPLOYEES, exampleHeader, listAmount, listTotal, orderNumber, purposeCode } from './list';
import { period, rnn, sik } from './types';

const TWO_SURNAMES = defineRule('two-surnames', {
  title: 'Two surnames in one field',
  sentence: 'A changed surname goes into two fields: the part before the “/” here, the rest in the second surname. Split it.',
  concern: 'form',
});

const oneSurname = fieldRule(TWO_SURNAMES, 'error', (both, employee) => {
  const [, surname, secondSurname] = /^([^/]+)\/([^/]+)$/.exec(both) ?? [];
  if (!surname || !secondSurname) return false;
  return { marks: '/', fix: employee.has('secondSurname') ? undefined : { safe: true, values: { surname, secondSurname } } };
});

// prettier-ignore
const file = {
  contribution: required('Type of contribution', 'O1', code({ P: 'Pension', S: 'Social' })),
  debitAccount: debitAccount('Ц1'),
  currency:     tenge('П1'),
  total:        listTotal(12),
  number:       orderNumber('Ц2'),
  date:         valueDate('YYYYMMDD'),
  centreRnn:    required('Pension centre’s RNN', 'Ц3', rnn(), { initial: '600400073391' }),
  purposeCode:  purposeCode('Ц4'),
  ...purposeLines('Т1 Т2 Т3 Т4', 64, PENSION_LETTERS),
  period:       required('Period', 'Т5', period()),
};

// prettier-ignore
const row = {
  surname:       required('Surname', 'T6', text(35), { at: 1, ...PENSION_LETTERS, rules: [oneSurname, ...(PENSION_LETTERS.rules ?? [])] }),
  secondSurname: optional('Second surname', 'T7', text(35), { at: 2, ...PENSION_LETTERS }),
  firstName:     required('First name', 'T8', text(35), { at: 3, ...PENSION_LETTERS }),
  patronymic:    optional('Patronymic', 'T9', text(35), { at: 4, role: 'creditor.middleName', ...PENSION_LETTERS }),
  birthDate:     birthDate('Ц5'),
  rnn:           optional('Employee’s RNN', 'Ц6', rnn(), { at: 6, role: 'creditor.taxId' }),
  sik:           required('Social code (SIK)', 'T10', sik(), { at: 8, headings: 'СИК|SIK|Социальный код' }),
  amount:        listAmount(12, 9),
};

/** A slash stands for a name that the person does not have. */
const nameOrSlash = (role: Role, key: string): RoleCodec => ({
  roles: [role],
  keys: [key],
  read: (employee) => ({ [role]: employee.value(key).replace(/^\/$/, '') }),
  write: (payment) => ({ [key]: payment[role] }),
});

export const citiPension: Layout = {
  ...employeeList(file, row, /^[PSР]$/i),
  id: 'kz.citi.pension',
  title: 'Pension and social contributions',

  codecs: [
    nameOrSlash('creditor.surname', 'surname'),
    nameOrSlash('creditor.firstName', 'firstName'),
    inLines('message', numberedKeys('purpose', 4), 64),
  ],

  example(today) {
    const shared = { ...exampleHeader(today), contribution: 'P', purposeCode: '010', message: 'ПЕНСИОННЫЕ ВЗНОСЫ' };
    return [
      { ...shared, ...EMPLOYEES[0], 'creditor.middleName': 'НҰРЛАНҚЫЗЫ', amount: '41200.00', sik: 'K4TM8WQ2ZD7H31NB' },
      { ...shared, ...EMPLOYEES[1], amount: '35648.05', sik: 'V9CE2LXA6RG05YUP' },
    ];
  },
};
