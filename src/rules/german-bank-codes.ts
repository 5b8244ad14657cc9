import { lazy } from '../speed/lazy';
import list from './data/german-bank-codes.json';

/** The Bundesbank's list, from the schwifty project (MIT). */
export const GERMAN_LIST_DATE: string = list.date;

/** Each code is stored as its distance from the one before, in base 36, which takes a third of the room. */
const codes = lazy(() => {
  let code = 0;
  return new Set(list.steps.split(' ').map((step) => (code += parseInt(step, 36))));
});

export const isGermanBankCode = (code: string): boolean => codes().has(Number(code));
