import { describe, expect, it } from 'vitest';
import { CONTEXT, openText } from '../../testing/documents';
import { dueDay, germanIban, pain001, sepaPayments } from '../../testing/files';
import { sentFile } from './entering';
import { understand } from './message';

const payments = sepaPayments(6).map((payment, index) => ({
  ...payment,
  ...(index === 5 && { name: 'Success Ltd', iban: germanIban(5) }),
}));
const read = async (text) => understand(text, await sentFile(await openText(pain001([payments], { due: dueDay(CONTEXT.clock.today) })), 0));
const sayings = async (text) =>
  (await read(text)).lines
    .flatMap(({ payments: places, says, reason }) => (says ? places.map((place) => [place, says, reason].filter(Boolean).join(' ')) : []))
    .join(', ');

describe('a message is understood line by line', () => {
  it.each([
    ['INV-1001 101.50 EUR Accepted\nINV-1002 102.00 EUR Rejected AC04', '1 accepted, 2 rejected AC04'],
    ['INV-1001;OK\nINV-1002;not processed\nINV-1003;will be processed on Monday', '1 accepted, 2 rejected, 3 pending'],
    ['INV-1001 was accepted, but INV-1002 was rejected', '1 accepted, 2 rejected'],
    ['Payment 1 was executed. Payment 2 failed.', '1 accepted, 2 rejected'],
    ['Platba 1 přijata\nPlatba 2 nepřijata', '1 accepted, 2 rejected'],
    ['Record 1: no errors\nRecord 2: invalid IBAN', '1 accepted, 2 rejected'],
    ['INV-1006 Success Ltd declined', '6 rejected'],
    ['INV-1001 Accepted\nINV-1002 see your branch', '1 accepted, 2 unsure'],
    ['INV-1001\nINV-1002', '1 unsure, 2 unsure'],
    ['Accepted payments:\nINV-1001\nINV-1002\nRejected payments:\nINV-1003', '1 accepted, 2 accepted, 3 rejected'],
    ['Accepted:\nINV-1001\n\nRejected:\n\nINV-1003\nINV-1004', '1 accepted, 3 rejected, 4 rejected'],
    ['Reference: INV-1001\nStatus: Accepted\nReference: INV-1002\nStatus: Rejected\nReason: AC04', '1 accepted, 2 rejected AC04'],
    ['Your file had errors, which we list below.\nINV-1001\nAccepted\nINV-1002\nRejected', '1 accepted, 2 rejected'],
    [`${germanIban(5)} is closed`, '5 unsure, 6 unsure'],
    [`${germanIban(5)} 106.00 EUR is closed`, '6 rejected'],
  ])('%j', async (text, wanted) => expect(await sayings(text)).toBe(wanted));
});

describe('a sentence is never taken for its opposite', () => {
  it.each([
    ['All payments were executed except INV-1001', '1 unsure'],
    ['All payments except INV-1001 were rejected', '1 unsure'],
    ['Všechny platby kromě INV-1001 byly provedeny', '1 unsure'],
    ['All were executed, except:\nINV-1001', '1 unsure'],
    ['INV-1001 hasn’t been paid', '1 rejected'],
    ['INV-1001 was never paid', '1 rejected'],
    ['Platba INV-1001 nebyla provedena\nPlatba INV-1002 nebola vykonaná', '1 rejected, 2 rejected'],
    ['INV-1001 was not rejected', '1 unsure'],
    ['INV-1001 is not one of those that we have executed', '1 unsure'],
    ['These were executed:\nINV-1001\nThe following were not:\nINV-1002', '1 accepted, 2 unsure'],
    ['These were executed:\nINV-1001\nPlease call us about:\nINV-1002', '1 accepted, 2 unsure'],
    ['INV-1001 was executed but has come back', '1 unsure'],
    ['INV-1001 was executed. It has since been returned.', '1 unsure'],
    ['INV-1001 has not yet been executed\nINV-1002 has not been paid yet', '1 pending, 2 pending'],
    ['Platba INV-1001 zatím nebyla provedena', '1 pending'],
    ['Please ignore our earlier rejection of INV-1001 (AC04); it has now been paid', '1 unsure'],
    ['INV-1001 was rejected. All other payments were executed.', '1 rejected'],
    ['INV-1001 rejected: the account does not exist', '1 rejected'],
  ])('%j', async (text, wanted) => expect(await sayings(text)).toBe(wanted));
});

describe('numbers', () => {
  it.each([
    ['Record 2, 4, 6 rejected', [2, 4, 6]],
    ['Error in record 2,4,6', [2, 4, 6]],
    ['Payments 2 and 5 were refused', [2, 5]],
    ['Payments 2-4 failed', [2, 3, 4]],
    ['Records 1 to 2, 5 and 6: error', [1, 2, 5, 6]],
    ['Rejected: 2-4', [2, 3, 4]],
    ['Zamítnuté položky 2 a 3', [2, 3]],
    ['Record 2 of 6 is invalid', [2]],
    ['Record 2, 104.00 EUR is invalid', [2]],
    ['Payments: 6\nPayments processed: 5\nRejected payments: 1\nRecord 3 invalid', [3]],
    ['Total record 6\nPočet plateb: 6\nProcessed: 5', []],
    ['Payment 4 EUR failed; payment 2,50 EUR failed; payment 1 200,50 failed; order 2-2026-77 failed', []],
  ])('in %j are %j', async (text, wanted) => {
    expect((await read(text)).lines.flatMap(({ payments: places }) => places)).toEqual(wanted);
  });
});

describe('a reason on a line of its own', () => {
  it.each([
    ['INV-1001\nAC04\nINV-1002\nAM04', '1 rejected AC04, 2 rejected AM04'],
    ['AC04 account closed\nINV-1001\nAM04 no funds\nINV-1002\nINV-1003', '1 rejected AC04, 2 rejected AM04, 3 rejected AM04'],
    ['INV-1001\nAC04\n\nAM04\nINV-1002', '1 rejected AC04, 2 rejected AM04'],
  ])('goes to its own payment in %j', async (text, wanted) => expect(await sayings(text)).toBe(wanted));
});

it.each([
  ['The file run.xml was rejected.\nRecord 2: invalid IBAN', true],
  ['Dávka byla zamítnuta', true],
  ['The file was rejected in part', false],
  ['The file contains rejected payments', false],
  ['Batch rejected: 2', false],
  ['The file was rejected, except for record 2', false],
])('%j refuses the whole file: %s', async (text, wanted) => expect((await read(text)).refusesFile).toBe(wanted));
