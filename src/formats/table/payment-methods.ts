// A list may say how each item is paid. What the payee collects, or what is paid in cash or by card, would be paid twice by a transfer.
import { anyWord, bare } from './headings';

// prettier-ignore
const HEADING = anyWord(
  'payment method|pay method|method of payment|method|payment mode|mode of payment|paid by|pay by|pay via|způsob úhrady|způsob platby|forma úhrady|forma platby|spôsob úhrady|spôsob platby|' +
  'zahlart|zahlungsart|bezahlart|zahlweise|zahlungsweise|zahlweg|zahlungsweg|zahlungsmethode|zahlmethode|zahlungsmittel|zahlungsform|' +
  'forma płatności|sposób płatności|metoda płatności|forma zapłaty|sposób zapłaty|metodă de plată|metodă plată|modalitate de plată|modalitate plată|mod de plată|mod plată|formă de plată|' +
  'начин на плащане|метод на плащане|форма на плащане|спосіб оплати|форма оплати|метод оплати|способ оплаты|форма оплаты|метод оплаты',
);
/** These head a payment's direction or its terms as well. */
// prettier-ignore
const LOOSE_HEADING = anyWord(
  'payment type|pay type|typ platby|druh platby|typ úhrady|zahlungstyp|rodzaj płatności|typ płatności|płatność|tip plată|тип плащане|тип оплати|вид оплати|тип оплаты|вид оплаты',
);
// prettier-ignore
const COLLECTED = anyWord(
  'direct debit|bacs direct debit|sepa direct debit|autopay|auto pay|inkaso|inkasem|inkasom|sipo|' +
  'sepa lastschrift|per lastschrift|lastschrift*|basislastschrift|firmenlastschrift|bankeinzug|einzug|einzugsermächtigung|abbuchung*|wird abgebucht|abgebucht|' +
  'polecenie zapłaty|debit direct|debitare directă|директен дебит|пряме списання|договірне списання|автосписання|прямое списание|прямой дебет|автосписание|инкассо',
);
// prettier-ignore
const OTHERWISE = anyWord(
  'dd|sdd|cash|card|creditcard|visa|mastercard|amex|paypal|cheque|check|standing order|offset|set off|contra|netting|prepaid|cod|' +
  'hotov*|karta|kartou|dobírk*|dobierk*|zápoč*|trvalý příkaz|trvalým příkazem|trvalý príkaz|trvalým príkazom|' +
  'bar|barzahlung|bargeld|kasse|karte|kreditkarte|firmenkarte|debitkarte|kartenzahlung|ec|girocard|scheck|nachnahme|verrechnung*|aufrechnung|dauerauftrag|' +
  'gotówk*|kompensat*|potrąceni*|pobrani*|blik|czek|zlecenie stałe|numerar|cardul|compensar*|ramburs|cec|bilet la ordin|' +
  'в брой|карта|прихващане|наложен платеж|готівк*|картка|карткою|взаємозалік|залік|наличн*|картой|взаимозачет|зачет',
);
// prettier-ignore
const TRANSFER = anyWord(
  'transfer|wire|bacs|chaps|eft|ach|faster payment*|non cash|převod*|prevod*|überweisung|banküberweisung|przelew*|virament|ordin de plată|op|' +
  'превод|по банков път|переказ|безготівк*|перевод|перечислени*|безнал*',
);

/** These can be nothing but a method, unlike "Bar", "Check" or "Kasse". */
// prettier-ignore
const PLAINLY_OTHERWISE = anyWord(
  'credit card|debit card|company card|kreditní karta|platební karta|kartou|v hotovosti|hotově|kreditkarte|firmenkarte|debitkarte|kartenzahlung|barzahlung|' +
  'karta kredytowa|karta płatnicza|kartą|gotówka|gotówką|card de credit|numerar|в брой|готівкою|карткою|наличными|картой',
);
/** What a remark says of an item that the payee collects. */
// prettier-ignore
const BEING_COLLECTED = anyWord(
  'by direct debit|by dd|hrazeno inkasem|placeno inkasem|wird abgebucht|wird eingezogen|per lastschrift|per sepa lastschrift|per bankeinzug|poleceniem zapłaty|prin debitare directă',
);

/** Transfers too, but only in a column of methods. */
// prettier-ignore
const BY_BANK = anyWord(
  'sepa|sct|swift|fps|fp|bank|banking|online|electronic|credit|direct credit|direct deposit|domestic|foreign|international|instant|urgent|express|standard|iban|tt|trf|invoice|' +
  'příkaz*|príkaz*|bankovn*|bankou|bezhotovost*|na účet|pp|ü|üw|überw|ueberweisung|vorkasse|vorauskasse|rechnung|' +
  'split payment|mpp|podzielona|elixir|sorbnet|przedpłata|bancă|bancar|банк*|платежно нареждане|платіжн*|платежное поручение|на счет|на рахунок',
);

const has = (text: string, words: () => RegExp): boolean => bare(text).search(words()) >= 0;
const isAll = (text: string, words: () => RegExp): boolean => has(text, words) && !/\p{L}/u.test(bare(text).replace(words(), ''));

export const headsMethods = (heading: string): boolean => has(heading, HEADING);
export const mayHeadMethods = (heading: string): boolean => headsMethods(heading) || has(heading, LOOSE_HEADING);

/** With one more word at most, as in "Bank transfer". */
export const isOnlyTransfer = (cell: string): boolean => has(cell, TRANSFER) && /^\p{L}+( \p{L}+)?$/u.test(bare(cell));
export const namesCollection = (cell: string): boolean => has(cell, COLLECTED) || /^s?dd$/i.test(cell);
export const isOnlyCollection = (cell: string): boolean => isAll(cell, COLLECTED);

/** In any column, and as the heading of a column of ticks. */
export const isOnlyOtherMethod = (cell: string): boolean => isOnlyCollection(cell) || isAll(cell, PLAINLY_OTHERWISE);
export const tellsOfCollection = (text: string): boolean => has(text, BEING_COLLECTED);

/** In a column of methods. */
export const isPaidOtherwise = (cell: string): boolean => namesCollection(cell) || (has(cell, OTHERWISE) && !has(cell, TRANSFER));
export const isByBank = (cell: string): boolean => has(cell, TRANSFER) || has(cell, BY_BANK) || /(ue?berweisung|transfer)/.test(bare(cell));
export const isUnknownMethod = (cell: string): boolean => /\p{L}/u.test(cell) && !isByBank(cell) && !isPaidOtherwise(cell);
