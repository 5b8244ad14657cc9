import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LAYOUTS } from '../../formats';
import { Schema, schemaOf } from '../schema';
import { withAllForms } from './forms';

const TEXTS = {
  account: ['CZ6508000000192000145399', '19-2000145399/0800', '2000145399', 'GB29NWBK60161331926819'],
  bank: ['0800', '9999'],
  name: ['Ann', 'Коваль Ганна Іванівна'],
  surname: ['Nováková'],
  address: ['Dlouhá 1\n110 00 Praha\nCZ', 'Somewhere'],
  street: ['Krátká'],
  building: ['7'],
  country: ['SK'],
};
const CHOICES = [
  ...['client', 'counterparty'].flatMap((party) => Object.entries(TEXTS).map(([fact, texts]) => [`${party}.${fact}`, texts])),
  ['message', ['Rent']],
];

/** Payments with the same roles, any of which may be empty. */
const runs = fc.subarray(CHOICES).chain((choices) => {
  const payment = fc.record(Object.fromEntries(choices.map(([role, texts]) => [role, fc.constantFrom(...texts, '', undefined)])));
  return fc.array(payment, { minLength: 2, maxLength: 5 });
});

it('leaves nothing of one payment in the next', () => {
  const isAsAlone = (layout, payments, credited) => {
    for (const payment of payments) {
      const completedBy = (schema) => ({ ...withAllForms(payment, schema, credited, 'CZ') });
      expect(completedBy(schemaOf(layout))).toEqual(completedBy(new Schema(layout)));
    }
  };
  fc.assert(fc.property(fc.constantFrom(...LAYOUTS), runs, fc.boolean(), isAsAlone), { seed: 1, numRuns: 600 });
});
