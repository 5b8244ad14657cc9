import { expect, it } from 'vitest';
import { outcomesIn } from '../../testing/addresses';
import { splitAddress } from './split';

const outcomes = outcomesIn(new URL('../../testing/data/addresses.txt', import.meta.url));

it('splits no address wrongly, and loses no number', () => {
  expect(outcomes.filter(({ outcome }) => outcome === 'wrong' || outcome === 'lost')).toEqual([]);
});

it('splits nine in ten fully', () => {
  expect(outcomes.filter(({ outcome }) => outcome === 'right').length / outcomes.length).toBeGreaterThan(0.9);
});

it('keeps what has no part of its own, and in the hybrid form the street', () => {
  const lines = ['c/o Huber, Lindenweg 3', '83646 Bad Tölz'];
  expect(splitAddress(lines, { country: 'DE' })).toMatchObject({ street: 'Lindenweg', rest: ['c/o Huber'] });
  expect(splitAddress(lines, { country: 'DE', hybrid: true })).toMatchObject({
    street: '',
    town: 'Bad Tölz',
    rest: ['c/o Huber', 'Lindenweg 3'],
  });
});

it.each([
  ['HU', 'Váci utca 12. II. em. 3.', '1052 Budapest'],
  ['HU', 'Váci utca 12. fszt. 3', '1052 Budapest'],
  ['HU', 'Október 6. utca 12. II. em. 3.', '1051 Budapest'],
  ['IT', 'Via Roma 12 scala 3', '00187 Roma'],
  ['ES', 'Calle Mayor 12 puerta 3', '28013 Madrid'],
  ['ES', 'Calle Mayor s/n puerta 3', '28013 Madrid'],
  ['FI', 'Mannerheimintie 12 as 3', '00100 Helsinki'],
  ['AT', 'Lindengasse 12 Stg. 3', '1070 Wien'],
  ['LV', 'Brīvības iela 40 dz. 12', 'Rīga, LV-1050'],
  ['FR', '12 rue Hugo 3 gauche', '75002 Paris'],
  ['FR', '12 rue Hugo bât B', '75002 Paris'],
])('leaves a street that runs on into the building in its line: %s %s', (country, line, town) => {
  expect(splitAddress([line, town], { country })).toMatchObject({ street: '', building: '', rest: [line] });
});

it.each([
  ['HU', 'Október 6. utca', '1051 Budapest'],
  ['PT', 'Rua 25 de Abril', '1050-052 Lisboa'],
  ['CZ', '28. října', '110 00 Praha'],
])('splits a street that is named after a day: %s %s', (country, street, town) => {
  expect(splitAddress([`${street} 12`, town], { country })).toMatchObject({ street, building: '12' });
});
