// The words by which a bank's message points to payments and says what became of them.
import { lazy } from '../../speed/lazy';

const stems = (list: string): (() => RegExp) => lazy(() => new RegExp(String.raw`(?<!\p{L})(?:${list})`, 'iu'));

const NOT = String.raw`not|never|cannot|unable|\p{L}+n['’]t|nicht|nie|nu|не|nebyl\p{L}?|nebol\p{L}?|nen[ií]|nejsou|nelze|nebud\p{L}+|nemoh\p{L}+`;
const NEGATED = String.raw`(?:${NOT}|no)\s+(?:\p{L}+\s+){0,3}|un|ne|nie|не`;
const NOT_YET = String.raw`(?:(?:${NOT})\s+(?:yet|încă)|(?:zatím|dosud|ještě|zatiaľ|ešte|noch|jeszcze|încă|още|ще|ещ[её]|пока)\s+(?:(?:${NOT})\s+|ne))\s*(?:\p{L}+\s+){0,2}`;
const CAME_BACK = String.raw`(?:came|come|sent) back|bounced|reversed|recalled|vr[aá][ct]en|zur[üu]ck|zwr[oó][ct]|returnat|върнат|поверн|возвра`;
const TAKEN = String.raw`accept|processed|executed|approved|success|completed|paid(?!\p{L})|ok(?!\p{L})|p[řr]ijat|proveden|zpracov[aá]n[aoy]?(?!\p{L})|vykonan|akzeptiert|ausgef[üu]hrt|angenommen|przyj[ęe]t|zrealizowan|procesat|executat|приет|изпълнен|прийнят|виконан|принят|исполнен|проведен`;

export const SAYS = {
  rejected: stems(
    String.raw`(?:${NEGATED})(?:${TAKEN})|${CAME_BACK}|reject|refus|declin|fail|error|invalid|incorrect|wrong|missing|closed|blocked|returned|cancel|rjct|zam[ií]tn|odm[ií]tn|odmietn|chyb|neplatn|neexist|zru[šs]en|abgel|abgew|fehler|ung[üu]ltig|odrzuc|b[łl][ąę]d|respins|eroare|eronat|отхвърл|отказ|грешк|невалид|відхил|помилк|невірн|отклон|ошибк|неверн`,
  ),
  accepted: stems(String.raw`${TAKEN}|ac(?:cp|sc|sp|cc|wc)(?!\p{L})`),
  pending: stems(
    String.raw`pending|awaiting|on hold|in progress|being (?:${TAKEN})|(?:will|to) be (?:${TAKEN})|pdng|actc|[čc]ek[aá]|ausstehend|oczekuj|în așteptare|изчакв|очіку|ожида`,
  ),
};

/** Not done so far, which is neither done nor refused. */
export const STILL_TO_COME = lazy(
  () => new RegExp(String.raw`(?<!\p{L})(?:${NOT_YET}(?:${TAKEN})|(?:${NOT})\s+(?:\p{L}+\s+){0,2}(?:${TAKEN})\p{L}*\s+yet)`, 'giu'),
);

export const NEGATION = stems(String.raw`(?:${NOT})(?!\p{L})`);

/** What turns a sentence about, or takes an earlier one back: it may mean the opposite of its other words. */
export const TURNS_ABOUT = stems(
  String.raw`except|exclud|apart from|other than|but not|all but|kromě|vyjma|s výjimkou|okrem|außer|ausnahme|oprócz|z wyjątkiem|excepți|în afară de|освен|с изключение|о?крім|за винятком|кроме|за исключением|ignor|disregard|by mistake|in error|omylem|irrtümlich|игнор|ігнор|(?:${NOT}|no longer)\s+(?:(?:been|be|a fost|было|був|е)\s+)?(?:reject|refus|declin|fail|returned|cancel|zam[ií]tn|odm[ií]tn|abgel|odrzuc|respins|отхвърл|відхил|отклон)`,
);

/** The payments that a message does not name. */
export const THE_REST = stems('other|rest|remaining|ostatn|zbyl|zbývaj|übrig|restlich|pozostał|celelalte|restul|останал|решт|інші|остальн');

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
