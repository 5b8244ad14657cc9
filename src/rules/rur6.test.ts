import { expect, it } from 'vitest';
import { fromRur6, purposeFromRur6, purposeToRur6, toRur6 } from './rur6';

it.each([
  ['АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ', 'ABVGDEoJZIiKLMNOPRSTUFHCcQqxYXeua'],
  ["№%&!$;_=*”'", 'npdbsvzrfmj'],
  ['ЗА Windows 11 Pro И 5 ШТ.', "ZA 'Windows 11 Pro' I 5 QT."],
  ['AT&T', "'AT'd'T'"],
])('spells %s both ways', (russian, latin) => {
  expect([toRur6(russian), fromRur6(latin)]).toEqual([latin, russian]);
});

it('loses small letters and the kind of a bracket or a quotation mark', () => {
  expect(fromRur6(toRur6('ооо «Заря» [1]'))).toBe('ООО ”ЗАРЯ” (1)');
});

it('leaves W and Cyrillic as they are', () => {
  expect(fromRur6('Ww Дом')).toBe('Ww Дом');
});

it('keeps the braces of a currency operation only at the start of a purpose', () => {
  expect(purposeToRur6('{VO10100} АВАНС')).toBe("'(VO10100)' AVANS");
  expect(["'(VO10100)' AVANS", "AVANS '(VO10100)'"].map(purposeFromRur6)).toEqual(['{VO10100} АВАНС', 'АВАНС (VO10100)']);
});
