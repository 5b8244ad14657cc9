import { titleInWords } from '../../messages/layout-title';
import { MONEY_ORDERS, type Kind, type Layout } from '../../model/layout';
import { Refusal } from '../../model/refusal';

const HAVE_PAYEES: readonly Kind[] = [...MONEY_ORDERS, 'templates'];

/** The bank's layout that a document's fields belong to: its own, unless it is an exported table. */
export const homeOf = (layout: Layout): Layout => layout.table?.home ?? layout;

/** Why no document in one layout can become one in another. */
export function whyNotConvertible(source: Layout, target: Layout): Refusal | undefined {
  const [from, to] = [source.kind, target.kind];
  if (target.table || homeOf(source).id === target.id || (from === 'statement' && to === 'statement')) return undefined;
  if (target.direction === 'download') return new Refusal('download-only', { layout: titleInWords(target) });
  const related =
    from === 'any' ||
    (from === to && from !== 'other') ||
    (MONEY_ORDERS.includes(from) && MONEY_ORDERS.includes(to)) ||
    (HAVE_PAYEES.includes(from) && (to === 'beneficiaries' || to === 'templates'));
  return related ? undefined : new Refusal('other-kind', { source: titleInWords(source), target: titleInWords(target) });
}
