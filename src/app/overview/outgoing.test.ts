import { expect, it } from 'vitest';
import { peersOf } from './outgoing';

const NAME = { is: 'question', name: 'debtor.name', kind: 'text' };
const DATE = { is: 'question', name: 'date', kind: 'date' };

const file = (name, { company, account, answers = {}, asked = [NAME, DATE] } = {}) => ({
  tab: { summary: { name, company, clientAccounts: account ? [account] : [] } },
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

const peers = (asked, passedOn) => peersOf(FILES[0], FILES, asked, passedOn).map(({ tab }) => tab.summary.name);

it('passes a name on only to files of the same payer that have no other', () => {
  expect(peers(NAME)).toEqual(['first', 'blank', 'has its dates']);
  expect(peers(NAME, 'Beta')).toEqual(['first', 'blank', 'answered', 'has its dates']);
});

it('passes a date on to other payers, but not to another company or to a file that states its own', () => {
  expect(peers(DATE)).toEqual(['first', 'blank', 'answered', 'other payer']);
});
