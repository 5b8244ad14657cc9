// SWIFT-RUR6 spells Russian in the SWIFT character set, one character for one. An apostrophe switches to Latin text and back.

const pairsOf = (pairs: string): [string, string][] => pairs.split(/\s+/).map((pair) => [pair.slice(0, 1), pair.slice(1)]);

const BOTH_WAYS = pairsOf(`АA БB ВV ГG ДD ЕE Ёo ЖJ ЗZ ИI Йi КK ЛL МM НN ОO ПP РR СS ТT УU ФF ХH ЦC Чc ШQ Щq Ъx ЫY ЬX Эe Юu Яa
  'j №n ”m *f %p &d !b $s ;v _z =r`);
const ONE_WAY = pairsOf('’j ‘j `j #n "m “m «m »m @f ^f ~f \\/ |/ <( [( {( >) ]) })');

const LATIN_OF = new Map([...BOTH_WAYS, ...ONE_WAY]);
const RUSSIAN_OF = new Map(BOTH_WAYS.map(([russian, latin]) => [latin, russian]));

/** A run of Latin words, with whatever between them needs no spelling. */
const LATIN_RUN = /([A-Za-z](?:[A-Za-z\d ()?+,/.:-]*[A-Za-z])?)/;

export function toRur6(text: string): string {
  const spelt = (russian: string): string => russian.replace(/./gu, (character) => LATIN_OF.get(character.toUpperCase()) ?? character);
  return text
    .split(LATIN_RUN)
    .map((part, index) => (index % 2 === 1 ? `'${part}'` : spelt(part)))
    .join('');
}

export function fromRur6(text: string): string {
  const restored = (latin: string): string => latin.replace(/[A-Za-z]/g, (character) => RUSSIAN_OF.get(character) ?? character);
  return text
    .split("'")
    .map((part, index) => (index % 2 === 1 ? part : restored(part)))
    .join('');
}

/** The code of a currency operation keeps its braces, but only at the start of a payment's purpose. */
export function purposeToRur6(purpose: string): string {
  const [code = '', inside] = /^\{(VO[\dA-Z/]+)\}/.exec(purpose) ?? [];
  return (code && `'(${inside})'`) + toRur6(purpose.slice(code.length));
}

export function purposeFromRur6(purpose: string): string {
  const [code = '', inside] = /^'\((VO[\dA-Z/]+)\)'/.exec(purpose) ?? [];
  return (code && `{${inside}}`) + fromRur6(purpose.slice(code.length));
}
