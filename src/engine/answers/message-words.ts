// The words by which a bank's message points to payments and says what became of them.
import { lazy } from '../../model/lazy';

const stems = (list: string): (() => RegExp) => lazy(() => new RegExp(String.raw`(?<!\p{L})(?:${list})`, 'iu'));

const NEGATED = String.raw`(?:not|no|nicht|nie|nu|не)\s+(?:\p{L}+\s+){0,2}|un|ne|nie|не`;
const TAKEN = String.raw`accept|processed|executed|approved|success|completed|paid(?!\p{L})|ok(?!\p{L})|p[řr]ijat|proveden|zpracov[aá]n[aoy]?(?!\p{L})|vykonan|akzeptiert|ausgef[üu]hrt|angenommen|przyj[ęe]t|zrealizowan|procesat|executat|приет|изпълнен|прийнят|виконан|принят|исполнен|проведен`;

export const SAYS = {
  rejected: stems(
    String.raw`(?:${NEGATED})(?:${TAKEN})|reject|refus|declin|fail|error|invalid|incorrect|wrong|missing|closed|blocked|returned|cancel|rjct|zam[ií]tn|odm[ií]tn|odmietn|chyb|neplatn|neexist|zru[šs]en|abgel|abgew|fehler|ung[üu]ltig|odrzuc|b[łl][ąę]d|respins|eroare|eronat|отхвърл|отказ|грешк|невалид|відхил|помилк|невірн|отклон|ошибк|неверн`,
  ),
  accepted: stems(String.raw`${TAKEN}|ac(?:cp|sc|sp|cc|wc)(?!\p{L})`),
  pending: stems(
    String.raw`pending|awaiting|on hold|in progress|being (?:${TAKEN})|(?:will|to) be (?:${TAKEN})|pdng|actc|[čc]ek[aá]|ausstehend|oczekuj|în așteptare|изчакв|очіку|ожида`,
  ),
};

/** "No errors" is good news. */
export const NO_TROUBLE = lazy(
  () =>
    /(?<!\p{L})(?:no|without|0|bez|ohne|keine|fără|без)\s+(?:errors?|chyb\p{L}*|fehler|erori|грешки|помилок|ошибок)|errors?\s*:\s*(?:0|none)(?!\d)/giu,
);

const FILE = 'file|batch|upload|import|soubor|dávka|súbor|datei|plik|fișierul|lotul|файл\\p{L}{0,2}|пакет\\p{L}{0,2}';
const REFUSED = 'rejected|refused|declined|zamítnut\\p{L}?|odmítnut\\p{L}?|abgelehnt|odrzucony|respins|отхвърлен|відхилено|отклон[её]н';

export const WHOLE_FILE_REFUSED = lazy(
  () =>
    new RegExp(
      String.raw`(?<!\p{L})(?:${FILE})\s+(?:\S+\.\S+\s+)?(?:(?:was|has been|is|byla?|wurde|został|a fost|е|було|был)\s+)?(?:${REFUSED})(?!\p{L})(?!\s*:?\s*\d|\s+(?:payment|record|item|line))`,
      'iu',
    ),
);
export const IN_PART = stems('part|some|částeč|čiastoč|teilweise|częściow|parțial|частичн|частков');

const word = (list: string): string => String.raw`(?<!\p{L})(?:${list})(?!\p{L})`;

/** The singular takes one number or several. After the plural, a single number is a count. */
export const POINTERS = {
  line: {
    one: word(
      'line|row|řádek|řádku|radek|radku|riadok|riadku|zeile|wiersz|wierszu|linia|linie|rând|rândul|ред|реда|рядок|рядку|рядка|строка|строке',
    ),
    many: word('lines|rows|řádky|řádcích|riadky|zeilen|wiersze|liniile|rândurile|редове|рядки|рядках|строки|строках'),
  },
  record: {
    one: word(
      'record|payment|transaction|item|order|instruction|záznam|záznamu|položka|položce|položku|platba|platbě|platbu|příkaz|příkazu|datensatz|zahlung|przelew|rekord|înregistrare|înregistrarea|plata|plată|tranzacție|tranzacția|запис|записа|запису|записі|запись|записи|плащане|платіж|платежі|платеж|платеже|документ|документа|документі|документе',
    ),
    many: word(
      'records|payments|transactions|items|orders|instructions|záznamy|záznamech|položky|platby|příkazy|datensätze|zahlungen|przelewy|înregistrările|plățile|tranzacțiile|записите|плащания|плащанията|платежи|документи|документы',
    ),
  },
};

export const COUNTING = stems(
  'count|number of|no\\. of|total|počet|celkem|anzahl|liczba|număr de|брой|общо|кількість|всього|количество|всего',
);
