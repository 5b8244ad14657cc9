import type { Day } from '../../../model/day';
import type { NeutralRow } from '../../../model/layout';

/** One invented company serves all the examples, so that each converts to the others. Its names need no letter that CP866 lacks. */
export const COMPANY_CODE = '39582179';
export const MFO = '300614';
export const PROJECT = '5200314';

// prettier-ignore
export const STAFF = [
  { name: 'Бондаренко Тарас Миколайович', cardName: 'BONDARENKO TARAS', sex: 'M', birthDate: '1987-03-12', taxNumber: '3184741534', passport: 'ВК418306', staffNumber: '0041', phone: '+380671840352', account: '26208500318274', iban: 'UA053006140000026208500318274', pay: '21480.50' },
  { name: 'Мельник Павло Олегович', cardName: 'MELNYK PAVLO', sex: 'M', birthDate: '1992-10-05', taxNumber: '3388127766', passport: 'ТН730519', staffNumber: '0057', phone: '+380502617894', account: '26208500472916', iban: 'UA363006140000026208500472916', pay: '18925.00' },
  { name: 'Савчук Ганна', cardName: 'SAVCHUK HANNA', sex: 'F', birthDate: '1979-06-23', taxNumber: '2902809428', passport: 'КС265847', staffNumber: '0063', phone: '+380935072418', account: '26209500609153', iban: 'UA263006140000026209500609153', pay: '9640.75' },
] as const;

export const payrollExample = (today: Day): NeutralRow[] =>
  STAFF.map((employee) => ({
    date: today,
    'batch.id': '12',
    'batch.transitAccount': 'UA563006140000029249100058213',
    project: PROJECT,
    'debtor.name': 'ТОВ Ясенева левада',
    'debtor.taxId': COMPANY_CODE,
    'debtor.account': 'UA313006140000026005500147392',
    'creditor.name': employee.name,
    'creditor.taxId': employee.taxNumber,
    'creditor.staffNumber': employee.staffNumber,
    'creditor.iban': employee.iban,
    'creditor.number': employee.account,
    amount: employee.pay,
    message: 'Зарплата',
  }));

export const employeesExample = (): NeutralRow[] =>
  STAFF.map((employee) => ({
    'client.name': 'ТОВ Ясенева левада',
    'client.taxId': COMPANY_CODE,
    'counterparty.name': employee.name,
    'counterparty.taxId': employee.taxNumber,
    'counterparty.passport': employee.passport,
    'counterparty.birthDate': employee.birthDate,
    'counterparty.staffNumber': employee.staffNumber,
    'counterparty.phone': employee.phone,
    'counterparty.town': 'Черкаси',
    'counterparty.street': 'вул. Липова',
    'counterparty.building': '7',
    cardName: employee.cardName,
    sex: employee.sex,
    passportIssued: '2012-08-14',
    residency: '1',
  }));
