import { anyWord, bare, currencyInHeading } from './headings';

const FIRST_WORDS =
  'total|totals|subtotal|sum|suma|celkem|součet|mezisoučet|úhrn|spolu|totalul|общо|всичко|разом|всього|усього|підсумок|итого|итог|всего';
const FURTHER_WORDS =
  'subtotals|summe|gesamt|gesamtsumme|gesamtbetrag|zwischensumme|endsumme|insgesamt|ergebnis|gesamtergebnis|razem|ogółem|łącznie|podsuma|celkom|súčet|medzisúčet|összesen|totaal|totale|somme|kopā|kokku|yhteensä|summa|toplam|ukupno|skupaj|барлығы|жиыны';
const FIRST_BESIDE = 'grand|sub|amount|to|pay|due|k|úhradě|výplatě|celkový|general|de|plată|за|плащане|сума|до|сплати|к|оплате|общий';

/** `plain` says nothing but that it is a total; `among` has a word for that among others, as a firm's name may. */
export type TotalLabel = 'plain' | 'among' | undefined;

function judge(words: string, beside: string): (label: string) => TotalLabel {
  const [total, besideTotal] = [anyWord(words), anyWord(beside)];
  return (label) => {
    const text = bare(label);
    if (text.search(total()) < 0) return undefined;
    const rest = bare(text.replace(total(), '').replace(besideTotal(), ''));
    return rest === '' || (!rest.includes(' ') && currencyInHeading(label) !== undefined) ? 'plain' : 'among';
  };
}

export const totalLabel = judge(`${FIRST_WORDS}|${FURTHER_WORDS}`, `${FIRST_BESIDE}|zu|zahlen|betrag|do|zapłaty|wypłaty|na|úhradu`);

/** By the words that early drafts were read with. */
export const earlyTotalLabel = judge(FIRST_WORDS, FIRST_BESIDE);
