import { expect, it } from 'vitest';
import { peersOf } from './outgoing';

const NAME = { is: 'question', name: 'debtor.name', kind: 'text' };
const DATE = { is: 'question', name: 'date', kind: 'date' };

const file = (name, { company, account, clientName = '', answers = {}, asked = [NAME, DATE] } = {}) => ({
  tab: { summary: { name, company, clientName, clientAccounts: account ? [account] : [] } },
  request: { answers },
  plan: { asked, replies: {} },
});

const FILES = [
  file('first', { answers: { 'debtor.name': 'Alpha', date: '2027-01-12' } }),
  file('blank'),
  file('answered', { answers: { 'debtor.name': 'Beta' } }),
  file('other payer', { account: '625726952' }),
  file('other company', { company: 'gamma' }),
  file('has its dates', { asked: [NAME, { ...DATE, is: 'offer' }] }),
];

const peers = (asked, passedOn = {}, files = FILES) => peersOf(files[0], files, asked, passedOn).map(({ tab }) => tab.summary.name);

it('passes a name on only to files of the same payer that have no other', () => {
  expect(peers(NAME)).toEqual(['first', 'blank', 'has its dates']);
  expect(peers(NAME, { 'debtor.name': 'Beta' })).toEqual(['first', 'blank', 'answered', 'has its dates']);
});

it('passes a date on to other payers, but not to another company or to a file that states its own', () => {
  expect(peers(DATE)).toEqual(['first', 'blank', 'answered', 'other payer']);
});

it('keeps an account from a file that names another payer, and a name from one that was given another account', () => {
  const account = { is: 'question', name: 'debtor.iban', kind: 'identifier' };
  const asked = [NAME, account];
  const files = [
    file('first', { asked, answers: { 'debtor.name': 'Müller Bau', 'debtor.iban': 'DE1' } }),
    file('blank', { asked }),
    file('names the same', { asked: [account], clientName: 'MULLER BAU' }),
    file('names another', { asked: [account], clientName: 'Schmidt' }),
    file('given another name', { asked, answers: { 'debtor.name': 'Schmidt' } }),
    file('given another account', { asked, answers: { 'debtor.iban': 'DE2' } }),
  ];
  expect(peers(account, {}, files)).toEqual(['first', 'blank', 'names the same']);
  expect(peers(NAME, {}, files)).toEqual(['first', 'blank']);
});
