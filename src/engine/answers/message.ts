// How each line of a bank's message is understood, against the file that was sent.
import { reasonFor } from '../../formats/iso/status-report';
import { grouped } from '../../model/grouped';
import { toUnits } from '../../model/money';
import type { Role } from '../../model/payment';
import { parseTypedAmount } from '../../model/typed';
import { countLineBreaks } from '../../syntax/text-file';
import type { SentFile } from '../sent/sendings';
import { bareNumbersIn, numbersIn } from './message-numbers';
import { IN_PART, NEGATION, NO_TROUBLE, SAYS, STILL_TO_COME, THE_REST, TURNS_ABOUT, WHOLE_FILE_REFUSED } from './message-words';

export const SAYINGS = ['rejected', 'accepted', 'pending', 'unsure'] as const;
export type Saying = (typeof SAYINGS)[number];

export interface MessageLine {
  text: string;
  /** The places of the payments in the sent file, from 1. */
  payments: number[];
  /** Nothing, for a line that is passed over. */
  says?: Saying;
  /** The bank's code, which may stand on a line nearby. */
  reason?: string;
  /** The lines of the file that it points to, and that hold no payment. */
  otherLines?: number[];
  isByAccount?: boolean;
}

export interface Message {
  lines: MessageLine[];
  /** The bank took none of the file's payments. */
  refusesFile: boolean;
}

/** A shorter id could be any number in a sentence. */
const SHORTEST_ID = 5;
const LONGEST_LINE = 2000;
/** A line of no more words may be a heading or a labelled value. */
const FEW_WORDS = 5;
const NAMING_ROLES: readonly Role[] = ['reference', 'symbol.variable', 'number', 'counterparty.account'];

const bare = (id: string): string => id.toUpperCase().replace(/^[0-]+/, '');

/** The words of a sentence that could be ids, an IBAN in groups of four among them. */
function idsIn(sentence: string): string[] {
  const spaced = sentence.match(/\b[A-Z]{2}\d\d(?: [A-Z\d]{4}){2,7}(?: [A-Z\d]{1,3}\b)?/g) ?? [];
  const words = sentence.split(/[\s,;:|()[\]"'“”„«»=]+/).map((found) => found.replace(/[.!?]$/, ''));
  return [
    ...new Set([...spaced.map((iban) => iban.replaceAll(' ', '')), ...words, ...words.flatMap((found) => found.split('/'))].map(bare)),
  ];
}

const reasonIn = (sentence: string): string | undefined =>
  sentence.match(/\b[A-Z]{2}[A-Z\d]{2}\b/g)?.find((code) => reasonFor(code).meaning);

function sayingsIn(sentence: string): Saying[] {
  let rest = sentence.replace(NO_TROUBLE(), 'OK').replace(STILL_TO_COME(), ' pending ');
  // "Not accepted" and "to be processed" are no acceptance, so each saying's words are taken out once heard.
  const sayings: Saying[] = (['rejected', 'pending', 'accepted'] as const).filter((saying) => {
    const before = rest;
    rest = rest.replace(new RegExp(SAYS[saying](), 'giu'), ' ');
    return rest !== before;
  });
  // A reason for a rejection often has a "not" of its own. Elsewhere one that is left over was not understood.
  const isNegated = !sayings.includes('rejected') && (sayings.length > 0 || sentence.endsWith(':')) && NEGATION().test(rest);
  return isNegated || TURNS_ABOUT().test(sentence) ? [...sayings, 'unsure'] : sayings;
}

/** A line that says one thing of some payments and another of others is taken apart, unless it goes on about the same ones. */
function clausesOf(line: string, find: (text: string) => Found): Found[] {
  if (sayingsIn(line).length < 2) return [find(line)];
  const clauses = line.split(/(?<=\D[.;]|\d;)\s+|(?<=\d\.)\s+(?=\p{Lu})|,\s+(?:but|ale|aber|dar|но|але)\s+/u).map(find);
  const goesOn = (clause: Found, index: number): boolean =>
    clause.says !== undefined &&
    !points(clause) &&
    !THE_REST().test(clause.text) &&
    !clause.text.endsWith(':') &&
    clauses.slice(0, index).some(points);
  return clauses.some(goesOn) ? [find(line)] : clauses;
}

interface Found extends MessageLine {
  isSure: boolean;
  isNumbered: boolean;
}

function finderFor({ payments }: SentFile): (text: string) => Found {
  const ids = payments.flatMap(({ sent }, index) =>
    NAMING_ROLES.map((role) => ({ id: bare(sent.role(role).replace(/\/\d{4}$/, '')), role, place: index + 1 })),
  );
  const byId = grouped(ids, ({ id }) => (id.length >= SHORTEST_ID && id !== 'NOTPROVIDED' ? id : undefined));
  const byLine = new Map<number, number>();
  payments.forEach(({ sent: { record } }, index) => {
    const { line, text } = record.source ?? { line: 0, text: '' };
    for (let more = countLineBreaks(text.trimEnd()); line > 0 && more >= 0; more--) byLine.set(line + more, index + 1);
  });
  return (text) => {
    const lines = numbersIn(text, 'line');
    const records = [numbersIn(text, 'record'), bareNumbersIn(text)].find((numbers) => numbers.length > 0) ?? [];
    const numbered = lines.length > 0 ? lines.flatMap((line) => byLine.get(line) ?? []) : records.filter((place) => payments[place - 1]);
    const named = idsIn(text).flatMap((id) => (byId.has(id) ? [[...new Set(byId.get(id)?.map(({ place }) => place))]] : []));
    const amounts = new Set((text.match(/\d[\d.,]*[.,]\d\d(?!\d)/g) ?? []).map((figure) => toUnits(parseTypedAmount(figure) ?? '')));
    const withAmount = named.map((places) =>
      places.filter((place) => amounts.has(toUnits(payments[place - 1]?.sent.role('amount') ?? ''))),
    );
    const onlyOne = (lists: readonly number[][]): number[] => lists.filter((places) => places.length === 1).flat();
    // An account that several rows pay to names them all, unless something else in the sentence picks one.
    const sure = [[...numbered, ...onlyOne(named)], onlyOne(withAmount)].find((places) => places.length > 0);
    const places = [...new Set(sure ?? named.flat())];
    // A payee may be called Success Ltd.
    const own =
      places.length === 1 ? (['counterparty.name', 'message'] as const).map((role) => payments[(places[0] ?? 0) - 1]?.sent.role(role)) : [];
    const sayings = sayingsIn(own.reduce<string>((rest, part) => (part ? rest.replace(part, ' ') : rest), text));
    const reason = reasonIn(text);
    const isTrouble = reason !== undefined && (sayings.length === 0 || (sayings.includes('rejected') && !sayings.includes('unsure')));
    return {
      text,
      payments: places,
      says: isTrouble ? 'rejected' : sayings.length > 1 ? 'unsure' : sayings[0],
      reason,
      otherLines: lines.filter((line) => !byLine.has(line)),
      isByAccount: idsIn(text).some((id) => byId.get(id)?.some(({ role }) => role === 'counterparty.account')),
      isSure: sure !== undefined,
      isNumbered: numbered.length > 0,
    };
  };
}

const points = ({ payments }: Found): boolean => payments.length > 0;

/**
 * Gives each line that points to payments the line that speaks for it. Such lines stand above their payments where one comes before the
 * first and none after the last, and below otherwise. A heading that ends in a colon always stands above.
 */
function neighbours(lines: readonly Found[], speaks: (line: Found) => boolean): Map<Found, Found> {
  const [first, last] = [lines.findIndex(points), lines.findLastIndex(points)];
  const isLoose = (line: Found): boolean => !points(line) && speaks(line);
  const areAbove = lines.slice(0, first).some(isLoose) && !lines.slice(last + 1).some(isLoose);
  const pairs = new Map<Found, Found>();
  let [above, latest]: (Found | undefined)[] = [];
  for (const line of lines) {
    if (points(line)) {
      latest = line;
      if (above) pairs.set(line, above);
    } else if (isLoose(line) && (areAbove || line.text.endsWith(':'))) [above, latest] = [line, undefined];
    else if (isLoose(line) && latest) {
      pairs.set(latest, line);
      latest = undefined;
    }
  }
  return pairs;
}

export function understand(message: string, file: SentFile): Message {
  const find = finderFor(file);
  const blocks = message.split(/\r?\n\s*\n/).map((block) =>
    block
      .split(/[\r\n]+/)
      .flatMap((line) => clausesOf(line.trim().slice(0, LONGEST_LINE), find))
      .filter(({ text }) => text),
  );
  const found = blocks.flat();
  const afterFirst = new Set(found.slice(found.findIndex(points) + 1));
  // A later heading that we do not understand still ends the one before it.
  const isLabel = (line: Found): boolean => {
    const { text, says, reason } = line;
    const words = text.split(/\s+/).length;
    if (says === undefined) return text.endsWith(':') && words > 2 && afterFirst.has(line);
    return !reason && (text.endsWith(':') || (words <= FEW_WORDS && !/\d/.test(text)));
  };
  // What stands in a payment's own paragraph comes first.
  const nearest = (speaks: (line: Found) => boolean): Map<Found, Found> => {
    const isBusy = (block: readonly Found[]): boolean => block.some(points) && block.some((line) => !points(line) && speaks(line));
    const rest = blocks.filter((block) => !isBusy(block) || block[0]?.text.endsWith(':')).flat();
    return new Map([...neighbours(rest, speaks), ...blocks.filter(isBusy).flatMap((block) => [...neighbours(block, speaks)])]);
  };
  const [reasons, labels] = [nearest(({ reason }) => reason !== undefined), nearest(isLabel)];
  const heard = new Set(found.flatMap((line) => (points(line) || isLabel(line) || line.says === 'rejected' ? (line.says ?? []) : [])));
  const hasGoodNews = heard.has('accepted') || heard.has('pending');

  const lines = found.map((line): MessageLine => {
    const { isSure, isNumbered, ...shown } = line;
    if (!points(line)) return { ...shown, says: line.otherLines?.length ? 'rejected' : undefined };
    const reason = line.reason ?? reasons.get(line)?.reason;
    // A message that only points is a list of faults, unless it has good news too.
    const usual = !hasGoodNews && (isNumbered || heard.has('rejected')) ? 'rejected' : 'unsure';
    const says = line.says ?? labels.get(line)?.says ?? (reason ? 'rejected' : usual);
    return {
      ...shown,
      says: isSure ? says : says === 'rejected' || says === 'unsure' ? 'unsure' : undefined,
      reason: says === 'rejected' ? reason : undefined,
    };
  });
  const refusesFile = WHOLE_FILE_REFUSED().test(message) && !IN_PART().test(message) && !TURNS_ABOUT().test(message) && !hasGoodNews;
  return { lines, refusesFile };
}
