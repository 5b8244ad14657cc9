import type { NeutralRow } from '../../model/layout';

export const PAYER: NeutralRow = { 'debtor.name': 'Тракийски градини ООД', 'debtor.account': 'BG59UBBS81551047206318' };

const inEuros = (rows: readonly NeutralRow[]): NeutralRow[] => rows.map((row) => ({ currency: 'EUR', ...row }));

const SUPPLIER = { 'creditor.name': 'Печатница Щрих ЕООД', 'creditor.account': 'BG63UNCR70001019374652' };
const MUNICIPALITY = { 'creditor.name': 'Община Бели брод', 'creditor.account': 'BG54SOMB91308451730926' };

export const LOCAL_PAYMENTS = inEuros([
  { ...SUPPLIER, amount: '2318.40', message: 'Фактура 1000452 за етикети и кашони за износ' },
  {
    'creditor.name': 'Цветелина Жекова',
    'creditor.account': 'BG94STSA93001526081744',
    amount: '640.00',
    message: 'Наем на склада в Пловдив по договор 14',
  },
]);

export const BUDGET_PAYMENTS = inEuros([
  {
    ...MUNICIPALITY,
    amount: '418.72',
    message: 'Данък сгради партида 6604',
    'budget.code': '442100',
    'budget.liableName': 'Тракийски градини ООД',
    'budget.liableId': '206814374',
  },
  {
    'creditor.name': 'Община Черни рид',
    'creditor.account': 'BG38CECB97908460215533',
    amount: '87.15',
    message: 'Данък МПС',
    'budget.code': '442300',
    'budget.liableName': 'Явор Георгиев Шопов',
    'budget.liableId': '8406273151',
  },
]);

export const SEBRA_PAYMENTS = inEuros([
  { ...SUPPLIER, amount: '1275.00', message: 'Фактура 1000460', 'budget.sebraType': '10' },
  { ...MUNICIPALITY, amount: '302.18', message: '175302647    Такса смет', 'budget.code': '442400', 'budget.sebraType': '10' },
]);

export const OUTGOING_PAYMENT: NeutralRow = {
  amount: '780.00',
  currency: 'CHF',
  'creditor.name': 'Aarefeld Saatgut AG',
  'creditor.account': 'CH1100762011640851937',
  'creditor.bic': 'UBSWCHZH',
  'creditor.street': 'Muehlegasse 12',
  'creditor.town': 'Aarau',
  'creditor.country': 'CH',
  message: 'Invoice 5531',
  charges: 'shared',
};
