import { describe, expect, it } from 'vitest';
import { ACCOUNT_FACTS, partyFactOf } from '../../model/payment';
import { accountForms, isSameAccount } from '../../rules/account-forms';
import { columnOf, errorsOf, openRows } from '../../testing/batches';
import { layoutWithId } from '../../testing/catalogue';
import { reopened } from '../../testing/documents';
import { paymentOf, twinRole } from '../payment/payment';
import { convert } from './convert';

const date = '2026-12-22';
const czechPayer = (account) => ({ 'debtor.name': 'Modrin s.r.o.', 'debtor.account': account });
const europeanPayer = (account) => ({ 'debtor.name': 'Zirbe Moebel GmbH', 'debtor.account': account });
const BRITISH_PAYER = { 'debtor.name': 'ALDER LTD', 'debtor.account': '63748472', 'debtor.bank': '202959' };
const BULGARIAN_PAYER = { 'debtor.name': 'BREZA OOD', 'debtor.account': 'BG59UBBS81551047206318' };
const UKRAINIAN_PAYER = {
  'debtor.name': 'ТОВ Ясен',
  'debtor.account': 'UA313006140000026005500147392',
  'debtor.taxId': '39582179',
  'batch.transitAccount': 'UA563006140000029249100058213',
};
const each = (ids, payer) => Object.fromEntries(ids.map((id) => [id, payer]));

/** Layouts that serve the same payments, each with what its user would answer, and a batch that any of them can hold. */
// prettier-ignore
const FAMILIES = {
  'Czech domestic': {
    members: {
      ...each(['cz.abo', 'iso.pain001.03', 'iso.pain001.09'], czechPayer('19-2000145399/2010')),
      ...each(['cz.csob.abo', 'cz.csob.xls-domestic'], czechPayer('19-2000145399/0300')),
      ...each(['cz.ppf.abo', 'cz.ppf.csv-domestic', 'cz.ppf.gemini-domestic'], czechPayer('19-2000145399/6000')),
    },
    kept: ['symbol.variable', 'symbol.constant', 'symbol.specific', 'message'],
    rows: [
      { amount: '12500.50', currency: 'CZK', date, 'creditor.name': 'Elektro Riha', 'creditor.account': '19-9807964469/0800', 'symbol.variable': '2026118', 'symbol.constant': '0308', 'symbol.specific': '77', message: 'Faktura 118' },
      { amount: '830.00', currency: 'CZK', date, 'creditor.name': 'Jana Mala', 'creditor.account': '5873414774/0100', message: 'Najem' },
    ],
  },
  SEPA: {
    members: {
      ...each(['iso.pain001.03', 'iso.pain001.09'], europeanPayer('AT212011184027351900')),
      'cz.ppf.sepa': europeanPayer('19-2000145399/6000'),
      'cz.sberbank.sepa': europeanPayer('19-2000145399/6800'),
      'cz.equa.pain001': europeanPayer('2000145399/6100'),
      'ro.unicredit.sepa': europeanPayer('RO92BACX0000001938274001'),
    },
    kept: ['message', 'creditor.name'],
    rows: [
      { amount: '2480.60', currency: 'EUR', date, reference: 'RE-40218', message: 'Rechnung 40218', 'creditor.name': 'Eisvogel Papier GmbH', 'creditor.account': 'DE89370400440532013000', 'creditor.bic': 'COBADEFFXXX',
        'creditor.street': 'Weidengasse 17', 'creditor.postcode': '50668', 'creditor.town': 'Koeln', 'creditor.country': 'DE' },
    ],
  },
  'UK domestic': {
    members: each(['gb.barclays.bacs18', 'gb.barclays.three-day-csv', 'gb.barclays.three-day-sif', 'gb.barclays.sif', 'gb.barclays.mt100', 'gb.barclays.mt103', 'gb.hsbc.csv'], BRITISH_PAYER),
    kept: ['creditor.name'],
    rows: [
      { amount: '1250.00', currency: 'GBP', date: '2026-12-23', reference: 'INV 1042', message: 'INV 1042', 'creditor.name': 'HERON PRINT LTD', 'creditor.account': '66374958', 'creditor.bank': '089999' },
      { amount: '86.40', currency: 'GBP', date: '2026-12-23', reference: 'INV 77', message: 'INV 77', 'creditor.name': 'J MARSH', 'creditor.account': '88837491', 'creditor.bank': '107999' },
    ],
  },
  'Ukrainian payroll': {
    members: each(['ua.ibank2.pay-sheet', ...['payroll-csv', 'payroll-dbf', 'payroll-xls', 'payroll-xml', 'accruals-dbf', 'accruals-txt', 'accruals-xls'].map((name) => `ua.ifobs.${name}`)], UKRAINIAN_PAYER),
    kept: ['creditor.taxId'],
    rows: [{ amount: '21480.50', currency: 'UAH', date, 'creditor.name': 'Бондаренко Тарас Миколайович', 'creditor.taxId': '3184741534', 'creditor.staffNumber': '0041', 'creditor.account': 'UA053006140000026208500318274', message: 'Зарплата' }],
  },
  'UBB local': {
    members: each(['bg.ubb.mass-local', 'bg.ubb.txt', 'bg.ubb.xml'], BULGARIAN_PAYER),
    kept: ['message', 'creditor.name'],
    rows: [{ amount: '1840.00', currency: 'EUR', date, message: 'FAKTURA 2291', 'creditor.name': 'LIPA EOOD', 'creditor.account': 'BG63UNCR70001019374652' }],
  },
  'UBB budget': {
    members: each(['bg.ubb.mass-budget', 'bg.ubb.txt', 'bg.ubb.xml', 'bg.budget.pain001'], BULGARIAN_PAYER),
    kept: ['budget.code', 'budget.liableId', 'budget.liableName'],
    rows: [
      { amount: '418.72', currency: 'EUR', date, message: 'Данък сгради 6604', 'creditor.name': 'Община Бели брод', 'creditor.account': 'BG54SOMB91308451730926',
        'budget.code': '442100', 'budget.liableName': 'Бреза ООД', 'budget.liableId': '206814374' },
    ],
  },
};

const knows = ({ schema }, role) => schema.knows(role) || schema.knows(twinRole(role, false));
const formsOf = (document, row, home) => accountForms(paymentOf(document.view(row)), 'counterparty', document.layout.country ?? home);

/** An error that only names something for which the source has no field, and which each row needs for itself. */
function namesWhatSourceLacks(source, document, { field = '', record }) {
  const roles = document.schema.rolesOf(field);
  const payees = roles.filter((role) => ['creditor', 'counterparty'].includes(partyFactOf(role)?.[0]));
  const facts = (role) => (ACCOUNT_FACTS.includes(partyFactOf(role)[1]) ? ACCOUNT_FACTS : [partyFactOf(role)[1]]);
  return payees.length > 0 && !document.view(record).has(field) && !payees.flatMap(facts).some((fact) => knows(source, `creditor.${fact}`));
}

describe.each(Object.entries(FAMILIES))('%s layouts', (_name, { members, rows, kept }) => {
  it.each(Object.keys(members))('convert from %s to each other', async (id) => {
    const source = await openRows(
      id,
      rows.map((row) => ({ ...row, ...members[id] })),
    );
    expect(errorsOf(source)).toEqual([]);
    const faults = [];
    for (const [other, payer] of Object.entries(members).filter(([other]) => other !== id)) {
      const unstated = ['date', 'currency'].filter((role) => !columnOf(source, role)[0]).map((role) => [role, rows[0][role]]);
      const { document } = await convert(source, layoutWithId(other), { answers: { ...payer, ...Object.fromEntries(unstated) } });
      const errors = document.findings.errors.filter((error) => !namesWhatSourceLacks(source, document, error));
      faults.push(...errors.map(({ field, rule }) => `${other}: ${field} ${rule}`));
      if (errors.length > 0) continue;

      const result = await reopened(document);
      expect(columnOf(result, 'amount'), other).toEqual(columnOf(source, 'amount'));
      for (const role of kept.filter((candidate) => knows(source, candidate) && knows(result, candidate)))
        if (columnOf(result, role).join().toUpperCase() !== columnOf(source, role).join().toUpperCase())
          faults.push(`${other}: ${role} ${columnOf(source, role)} became ${columnOf(result, role)}`);
      source.rows.forEach((row, index) => {
        const [was, now] = [formsOf(source, row), formsOf(result, result.rows[index], source.layout.country)];
        if (was.account && now.account && !isSameAccount(was, now)) faults.push(`${other}: ${was.account} became ${now.account}`);
      });
    }
    expect(faults).toEqual([]);
  });
});
