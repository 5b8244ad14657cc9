import type { Definition } from '../model/definition';

/** The definition that the manual shows. */
export const ACME: Definition = {
  version: 1,
  id: 'own.acme',
  title: 'Acme Bank payments',
  syntax: 'fixed',
  encoding: 'windows-1250',
  lineEnd: 'crlf',
  row: [
    { label: 'Type', constant: 'D', width: 1 },
    { label: "Payee's IBAN", role: 'creditor.iban', width: 34, required: true },
    { label: 'Amount', role: 'amount', width: 15, amount: 'minor-units', align: 'right', pad: '0' },
    { label: 'Date', role: 'date', width: 8, date: 'YYYYMMDD' },
  ],
  trailer: [
    { label: 'Type', constant: 'T', width: 1 },
    { label: 'Total', control: 'total', width: 15, amount: 'minor-units', align: 'right', pad: '0' },
  ],
  implies: { currency: 'RON' },
};
