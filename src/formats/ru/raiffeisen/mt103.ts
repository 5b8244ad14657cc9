import { defineRule } from '../../../messages/define-rule';
import { expected, numbered, optional, required, type Fields, type FieldType } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { keptAt } from '../../../rules/account-forms';
import { inCodes } from '../../../rules/codecs';
import { matching } from '../../../rules/common';
import { pastIsUnusual } from '../../../rules/dates';
import { fromRur6, toRur6 } from '../../../rules/rur6';
import { accountKey, bikForm, innChecksum, kppForm } from '../../../rules/russia';
import { code, country, date, digits, identifier, text } from '../../../rules/types';
import { UNKNOWN_CURRENCY } from '../../../rules/types/banking';
import { BUDGET_RULES } from '../budget';
import { IMPORT_RULES, IMPORT_SETTINGS } from './import-settings';
import { PURPOSE_LENGTH } from './purpose-tags';
import * as elbrus from './rules';
import { elbrusSyntax } from './syntax';
import { incomeCodes, TAX_RULES, taxFields } from './tax';
import { DIVIDER, ELBRUS, TRANSLITERABLE } from './text';

const DELIVERY = { ELEK: 'Electronic', BESP: 'Real-time (BESP)', ASAP: 'Urgent' };
const bankLines = (key: string, label: string, name: string): Fields =>
  numbered(key, 4, (line) => optional(`${label} ${line}`, name, text(35)));
const bik = digits(9, { exact: true });

const status: FieldType = { ...identifier(35), write: (value) => value.replace(/^(?=\d\d$)/, 'S') };

const ELBRUS_STATUS = defineRule('elbrus-status', {
  title: 'Status misspelt',
  sentence: 'The {{field}} must be S and two digits, such as S01. Correct it.',
});

const ELBRUS_CODE_WORD = defineRule('elbrus-code-word', {
  title: 'Unknown code word',
  sentence:
    'Field 72 takes /RPP/, /DAS/, /UIP/, /NPK/ and /NZP/, once each, and “{{value}}” is none of them. Clear it, or move it to the purpose.',
});

// prettier-ignore
const row = {
  reference:          optional('Reference', ':20:', text(16), { initial: ({ position }) => String(position), unique: true }),
  transliteration:    optional('Transliteration', ':20:', code({ RUR6: 'In Latin letters (SWIFT-RUR6)' })),
  payerStatus:        optional('Payer’s status (101)', ':26T:', status, { rules: [matching(ELBRUS_STATUS, /^S\d\d$/)], national: true }),
  valueDate:          required('Value date', ':32A:', date('YYMMDD'), { rules: [elbrus.sameDay] }),
  currency:           required('Currency', ':32A:', identifier(3, { min: 3 }), { rules: [matching(UNKNOWN_CURRENCY, /^[A-Z]{3}$/), elbrus.paidInRoubles], initial: 'RUB' }),
  amount:             required('Amount', ':32A:', elbrus.roubles(), { role: 'amount' }),
  payerAccount:       required('Payer’s account', ':50K:', elbrus.russianAccount(), { role: 'debtor.number', rules: [accountKey('payerBik')] }),
  payerInn:           optional('Payer’s INN', ':50K:', digits(12), { role: 'debtor.taxId', rules: [innChecksum] }),
  payerKpp:           optional('Payer’s KPP', ':50K:', identifier(35), { rules: [kppForm], headings: 'КПП плательщика', national: true }),
  payerName:          optional('Payer’s name', ':50K:', text(105), { role: 'debtor.name', rules: [elbrus.nameSurvives] }),
  payerForm:          optional('Payer’s address form', ':50F:', code({ F: 'Numbered lines' }), { technical: true }),
  payerStreet:        optional('Payer’s street', ':50F:', text(66)),
  payerCountry:       optional('Payer’s country', ':50F:', country()),
  payerTown:          optional('Payer’s town', ':50F:', text(63)),
  payerBik:           required('Payer’s BIK', ':52D:', bik, { role: 'debtor.bank', rules: [bikForm], initial: '044525700' }),
  payerCorrespondent: optional('Payer’s bank’s correspondent account', ':52D:', elbrus.russianAccount(), { national: true }),
  ...bankLines('payerBank', 'Payer’s bank', ':52D:'),
  payeeBik:           expected('Payee’s BIK', ':57D:', bik, { role: 'creditor.bank', rules: [bikForm] }),
  payeeCorrespondent: optional('Payee’s bank’s correspondent account', ':57D:', elbrus.russianAccount(), { national: true }),
  ...bankLines('payeeBank', 'Payee’s bank', ':57D:'),
  payeeAccount:       expected('Payee’s account', ':59:', elbrus.russianAccount(), { role: 'creditor.number', rules: [accountKey('payeeBik')] }),
  payeeInn:           optional('Payee’s INN', ':59:', digits(12), { role: 'creditor.taxId', rules: [innChecksum] }),
  payeeKpp:           optional('Payee’s KPP', ':59:', identifier(35), { rules: [kppForm], headings: 'КПП|KPP|КПП получателя', national: true }),
  payeeName:          required('Payee’s name', ':59:', text(140), { role: 'creditor.name', rules: [elbrus.notTakenForInn, elbrus.nameSurvives] }),
  // Its length is judged with its lines, as the bank counts it.
  purpose:            required('Purpose', ':70:', { ...text(), max: PURPOSE_LENGTH }, { rules: [elbrus.purposeSurvives] }),
  documentNumber:     required('Document number', '/RPP/', digits(6), { initial: ({ position }) => String(position), unique: true }),
  documentDate:       required('Document date', '/RPP/', date('YYMMDD'), { rules: [pastIsUnusual()] }),
  queue:              required('Order of priority', '/RPP/', digits(1), { rules: [elbrus.usualQueue], initial: '5', choices: ['1', '2', '3', '4', '5'], national: true }),
  delivery:           optional('Kind of payment', '/RPP/', code(DELIVERY), { initial: 'ELEK' }),
  processedDate:      optional('Processing date', '/RPP/', digits(6, { exact: true })),
  operation:          optional('Kind of operation', '/RPP/', digits(2, { exact: true })),
  documentDates:      optional('Dates of the document', '/DAS/', identifier(30)),
  paymentId:          optional('Payment identifier (UIP)', '/UIP/', identifier(35), { rules: [elbrus.paymentIdLength], national: true }),
  incomeCode:         optional('Income code', '/NPK/', digits(1), { rules: [incomeCodes], national: true }),
  otherInformation:   optional('Other text in field 72', ':72:', text(), { rules: [fieldRule(ELBRUS_CODE_WORD, 'error', () => ({ fix: { safe: false, value: '' } }))] }),
  ...taxFields,
};

const orderRoles: RoleCodec = {
  roles: ['date', 'number', 'message'],
  keys: ['documentDate', 'valueDate', 'documentNumber', 'purpose'],
  read: (order) => ({ date: order.value('documentDate'), number: order.value('documentNumber'), message: order.value('purpose') }),
  write: ({ date: day, number = '', message }) => ({
    documentDate: day,
    valueDate: day,
    documentNumber: /^\d{1,6}$/.test(number) ? number : undefined,
    purpose: message?.replaceAll('\n', ' '),
  }),
};

/** The bank pays roubles whatever is stated. An amount in another currency must not become roubles in another file too. */
const statedCurrency: RoleCodec = {
  roles: ['currency'],
  keys: ['currency'],
  read: (order) => ({ currency: /^(?!RUR)[A-Z]{3}$/.exec(order.value('currency'))?.[0] }),
  write: () => ({}),
};

/** The bank loads none of these, so they are read for other formats and never written. */
const unloadedRoles: RoleCodec = {
  roles: ['debtor.street', 'debtor.town', 'debtor.country', 'debtor.bankName', 'creditor.bankName'],
  keys: ['payerStreet', 'payerTown', 'payerCountry', 'payerBank1', 'payeeBank1'],
  read: (order) => Object.fromEntries(unloadedRoles.roles.map((role, index) => [role, order.value(unloadedRoles.keys[index] ?? '')])),
  write: () => ({}),
};

export const raiffeisenMt103: Layout = {
  id: 'ru.raiffeisen.mt103',
  kind: 'payments',
  direction: 'upload',
  bank: 'Raiffeisenbank Russia',
  keeps: keptAt('RZBM'),
  title: 'Rouble payment orders, single or mass (ELBRUS MT103)',
  country: 'RU',
  source: { document: 'Система Банк-Клиент «ELBRUS Internet». Руководство по использованию функционала импорта в формате MT103' },
  assumptions: [
    'A full line of a name or a purpose runs on into the next without a space; a shorter one ends a word.',
    'The bank’s directories of BIKs, reasons, payment types and income codes are not published with the format, so an unfamiliar one only warns.',
    'A new order is written in Cyrillic. Setting its transliteration to RUR6 writes it in Latin letters.',
  ],

  syntax: elbrusSyntax,
  extension: '.txt',
  recognise({ text: sample }) {
    const signs =
      [/:52D: *\/\/RU/, /\/RPP\//, /^(1\/)?INN\d/m].filter((sign) => sign.test(sample)).length + Number(sample.includes(DIVIDER));
    return !sample.includes(':32A:') && !sample.includes(':59:') ? 0 : signs > 1 ? 0.9 : signs * 0.3;
  },

  records: { row },
  characters: ELBRUS,
  rules: [...elbrus.ORDER_RULES, ...TAX_RULES, ...BUDGET_RULES, ...IMPORT_RULES],
  storedAs: (found, order) => (order.has('transliteration') ? fromRur6(toRur6(found)) : found),
  variantOf: (order) => (order.has('transliteration') ? 'transliterated' : undefined),
  variants: { transliterated: { title: 'a transliterated order', characters: TRANSLITERABLE } },
  settings: {
    payerName: {
      label: 'The import takes the payer’s name',
      choices: { unknown: 'Not known', file: 'From the file', bank: 'From the bank’s records' },
    },
    ...IMPORT_SETTINGS,
  },
  implies: { type: 'transfer', currency: 'RUB' },
  codecs: [
    orderRoles,
    statedCurrency,
    unloadedRoles,
    inCodes('priority', 'delivery', [
      ['ELEK', 'normal'],
      ['ASAP', 'urgent'],
      ['BESP', 'instant'],
    ]),
  ],

  example(today) {
    const payer = {
      date: today,
      'debtor.name': 'ООО Северная пряжа',
      'debtor.account': '40702810500000637914',
      'debtor.taxId': '7725816342',
      payerKpp: '772501001',
    };
    return [
      {
        ...payer,
        amount: '184250.60',
        'creditor.name': 'АО Ивановский красильный завод',
        'creditor.account': '40702810902600041782',
        'creditor.bank': '044525593',
        'creditor.taxId': '3702649183',
        payeeKpp: '370201001',
        message: 'Оплата по счёту № 218 за окраску пряжи. НДС не облагается',
      },
      {
        ...payer,
        amount: '96400.00',
        'creditor.name': 'Казначейство России (ФНС России)',
        'creditor.account': '03100643000000018500',
        'creditor.bank': '017003983',
        'creditor.taxId': '7727406020',
        payeeKpp: '770701001',
        message: 'Единый налоговый платёж',
        payerStatus: 'S01',
        'budget.code': '18201061201010000510',
        ...Object.fromEntries(
          ['paymentId', 'taxType', 'territory', 'taxReason', 'taxPeriod', 'taxDocument', 'taxDate'].map((key) => [key, '0']),
        ),
      },
    ];
  },
};
