import { bufferOver } from '../encoding/code-pages';
import { attributeOf, tagsIn, type BookView, type Parts, type SheetView } from './view';

const textOf = (part: Uint8Array | undefined): string => (part ? bufferOver(part).toString() : '');

export function odsViewOf(parts: Parts): BookView {
  const [sheets, names]: [SheetView[], (string | undefined)[]] = [[], []];
  const hidingStyles = new Set<string | undefined>();
  let [style, row, column]: [string | undefined, number, number] = [undefined, 0, 0];
  for (const tag of tagsIn(textOf(parts['content.xml']), 'style|table-properties|table|table-row|table-column')) {
    const element = /([\w-]+)[\s/>]/.exec(tag)?.[1];
    const hidden = /:visibility=["'](collapse|filter)/.test(tag);
    if (element === 'style') style = attributeOf(tag, 'name');
    else if (element === 'table-properties' && attributeOf(tag, 'display') === 'false') hidingStyles.add(style);
    else if (element === 'table') {
      sheets.push({ hidden: hidingStyles.has(attributeOf(tag, 'style-name')), hiddenRows: [], columns: [] });
      names.push(attributeOf(tag, 'name'));
      [row, column] = [0, 0];
    } else if (element === 'table-row') {
      const first = row;
      row += Number(attributeOf(tag, 'number-rows-repeated') ?? 1);
      if (hidden) sheets.at(-1)?.hiddenRows.push({ first, last: row - 1 });
    } else if (element === 'table-column') {
      const first = column;
      column += Number(attributeOf(tag, 'number-columns-repeated') ?? 1);
      sheets.at(-1)?.columns.push({ first, last: column - 1, hidden });
    }
  }
  const active = /"ActiveTable"[^<>]*>([^<]*)/.exec(textOf(parts['settings.xml']))?.[1];
  return { active: Math.max(0, names.indexOf(active)), sheets };
}
