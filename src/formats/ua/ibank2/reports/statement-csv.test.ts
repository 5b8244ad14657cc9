import { expect, it } from 'vitest';
import { describeRules } from '../../../../testing/describe-rules';
import { findingsOf, openText } from '../../../../testing/documents';
import { statementCsv } from './statement-csv';

describeRules(statementCsv, [
  { rule: 'debit-and-credit', given: { credit: '0.00' }, spoil: { credit: '5.00' }, severity: 'warning' },
  { rule: 'not-a-date', given: { moment: '18.12.2026 9:05' }, spoil: { moment: '32.12.2026 09:05' } },
]);

it('reads today’s export, with Ukrainian headings, IBANs, seconds and a closing semicolon', async () => {
  const text = [
    'ЄДРПОУ;Код ID НБУ;Рахунок;Валюта;Дата операцiї;Код операцiї;Код ID НБУ банка;Назва банка;Рахунок кореспондента;',
    'ЄДРПОУ кореспондента;Кореспондент;Документ;Дата документу;Дебет;Кредит;Призначення платежу;Гривневе покриття;\r\n',
    '"40273151";"300335";"UA403003350000026008731904562";"UAH";"18.12.2026 10:54:07";"";"305299";"ПриватБанк";',
    '"UA663052990000026009615028374";"35918463";"ПП ""Зерно""";"7";"18.12.2026";"120.50";"";"За пшеницю; аванс";"120.50";\r\n',
  ].join('');
  const document = await openText(text, undefined, { storedAs: 'windows-1251' });
  expect(findingsOf(document)).toEqual([]);
  const roles = ['amount', 'date', 'creditor.name', 'creditor.bank', 'debtor.account'] as const;
  const facts = roles.map((role) => document.view(document.root).role(role));
  expect(facts).toEqual(['-120.50', '2026-12-18', 'ПП "Зерно"', '305299', 'UA403003350000026008731904562']);
});
