// What becomes of a payment from another edition in a country's profile. What its schema lacks is gone by then.
import type { Amendment } from '../../model/edition';
import type { Layout } from '../../model/layout';
import { parseExtraKey } from '../../model/record';
import { transliterate } from '../../rules/transliteration';
import { perKeys } from '../../speed/per-keys';
import { valueFault } from '../../syntax/xml';
import { PROPRIETARY_KIND } from './creditor-reference';
import { ElementTable } from './element-table';
import type { Message } from './message';
import { SIDES } from './parties';
import { messageLines } from './remittance';
import { SYMBOL_REFERENCE } from './symbols';

/** For a profile that takes no id with a slash at its start. */
export const symbolsIntoMessage: Amendment = (values, { written }) => {
  if (!SYMBOL_REFERENCE.test(values.endToEndId ?? '') || values.creditorReference) return;
  Object.assign(values, { endToEndId: written.endToEndId ?? '', message: written.message ?? '' });
};

/** Further messages join the first, and a reference gets the kind that the profiles demand. */
const fitRemittance: Amendment = (values, { row }) => {
  const more = ['message2', 'message3'].map((key) => row.value(key)).filter(Boolean);
  if (more.length > 0 && values.message === row.value('message'))
    values.message = messageLines([values.message, ...more].join('\n'), 1)[0] ?? '';
  if (values.creditorReference && !values[PROPRIETARY_KIND]) values.creditorReferenceType ||= 'SCOR';
};

const fitAddresses: Amendment = (values, { row, written }) => {
  for (const side of SIDES) {
    const isStated = ['Street', 'Building', 'Postcode', 'Town', 'Address1'].some((part) => values[side + part]);
    // A country alone is no address.
    if (!isStated && values[`${side}Country`]) values[`${side}Country`] = '';
    if (values[`${side}Address1`] && row.has(`${side}Address3`))
      for (const key of [`${side}Address1`, `${side}Address2`]) values[key] = written[key] ?? '';
  }
};

export function profileFitter(layout: Layout, message: Message, amendments: readonly Amendment[]): Amendment {
  const table = new ElementTable(layout, message);
  const refused = layout.characters?.severity === 'error' ? layout.characters.refused : undefined;
  const extrasIn = perKeys((keys) => keys.flatMap((key) => (parseExtraKey(key) ? { key, ...parseExtraKey(key) } : [])));
  return (values, crossing) => {
    for (const amend of [...amendments, fitRemittance, fitAddresses]) amend(values, crossing);
    // A field has a fix for its characters, and any other element has none.
    for (const { key, level = 'row', name = '' } of refused ? extrasIn(values) : []) {
      const text = values[key] ?? '';
      if (refused?.test(text) && valueFault(text, table.pathsAt(level).valueType(name), name))
        values[key] = transliterate(text, (part) => !refused.test(part), layout.country) ?? text;
    }
  };
}
