// Streets that are named after a day, the only ones whose names we trust to hold a number.
import { folded, namesStreet } from './words';

const MONTHS = folded(`januar jänner februar märz april mai juni juli august september oktober november dezember
  janvier février mars avril juin juillet août septembre octobre novembre décembre januari februari maart mei augustus december
  gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre dicembre
  enero febrero abril mayo junio julio septiembre octubre noviembre diciembre
  janeiro fevereiro março maio junho julho setembro outubro novembro dezembro
  stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia
  ledna února března dubna května máje června července srpna září října listopadu prosince
  januára februára apríla júna júla augusta septembra októbra novembra decembra március április május június július augusztus szeptember
  ianuarie februarie martie aprilie iunie iulie septembrie octombrie noiembrie decembrie
  януари февруари март април май юни юли август септември октомври ноември декември`).split(/\s+/);

const [DAY, MONTH] = [String.raw`(?:[12]?\d|3[01])(?:\.|er|-go)?`, `(?:${MONTHS.join('|')})`];
const DATED = new RegExp(String.raw`^(?:\D*\s)?(?:${DAY} (?:de )?${MONTH}|${MONTH} ${DAY}(?= ))["”“]?(?: (\S+))?$`);

/** "Straße des 17. Juni", "28. října" and "Október 6. utca". Any other number in a street may be the house's. */
export function isNamedAfterDay(street: string): boolean {
  const [whole, after] = DATED.exec(folded(street).replace(/["„“](?=\d)/, '')) ?? [];
  if (!whole) return false;
  return after ? !/\d/.test(after) && namesStreet(after) : namesStreet(street) || /^\d+\. /.test(street);
}
