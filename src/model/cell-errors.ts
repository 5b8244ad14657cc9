import { error, type Fault } from './finding';

/** What a spreadsheet shows for a formula that has failed, by the number that a workbook stores. */
export const CELL_ERRORS: Readonly<Record<number, string>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
  0x2b: '#GETTING_DATA',
};

/** Stands in a cell whose formula no spreadsheet program has worked out. */
export const UNCALCULATED = '#UNCALCULATED';

/** A text that was saved from a spreadsheet has them in the program's language. */
// prettier-ignore
const AS_TEXT = new Set([
  ...Object.values(CELL_ERRORS), '#SPILL!', '#CALC!', '#ERROR!', '#ERROR',
  '#NV', '#WERT!', '#BEZUG!', '#ZAHL!',
  '#NENÍ_K_DISPOZICI', '#HODNOTA!', '#ODKAZ!', '#NÁZEV?', '#ČÍSLO!', '#DĚLENÍ_NULOU!', '#NEDOSTUPNÝ', '#NÁZOV?', '#DELENIENULOU!',
  '#N/D', '#N/D!', '#ARG!', '#ADR!', '#NAZWA?', '#LICZBA!', '#DZIEL/0!', '#VALOARE!', '#NUME?',
  '#Н/Д', '#ЗНАЧ!', '#ССЫЛКА!', '#ИМЯ?', '#ЧИСЛО!', '#ДЕЛ/0!',
]);

export function cellErrorIn(text: string): Fault | undefined {
  if (text[0] !== '#') return undefined;
  return text === UNCALCULATED ? error('formula-without-result') : AS_TEXT.has(text) ? error('error-cell') : undefined;
}
