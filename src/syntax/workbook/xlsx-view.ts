import { Buffer } from 'buffer';
import { bufferOver } from '../encoding/code-pages';
import { attributeOf, LEAST_CHARACTERS_WIDE, LEAST_POINTS_HIGH, tagsIn, type BookView, type Parts, type SheetView } from './view';

const BOOK_PART = /(^|\/)workbook\d*\.xml$/i;
const MAY_BE_HIDDEN = /\shidden\s*=\s*["'][1t]|\sht\s*=\s*["'][01]?[."']/;
const ROW_NUMBER = /\sr\s*=\s*["'](\d+)/;
const ROW_END = '</row>';
const HAS_FORMULA = /<(?:\w+:)?f[\s>]/;
const FORMULA_WITHOUT_VALUE =
  /<((?:\w+:)?c)(\s[^<>]*)?>\s*(<(?:\w+:)?f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/(?:\w+:)?f>))\s*(<(?:\w+:)?v\s*\/>|<(?:\w+:)?v><\/(?:\w+:)?v>)?\s*<\/\1>/g;

const textOf = (part: Uint8Array | undefined): string => (part ? bufferOver(part).toString('latin1') : '');
const isSet = (tag: string, name: string): boolean => /^(1|true)$/.test(attributeOf(tag, name) ?? '');
const numberIn = (tag: string, name: string): number => Number(attributeOf(tag, name));
const bookPathOf = (parts: Parts): string => Object.keys(parts).find((path) => BOOK_PART.test(path)) ?? '';

/** In the order of the sheets. */
function sheetPathsOf(parts: Parts): string[] {
  const bookPath = bookPathOf(parts);
  const folder = bookPath.replace(/[^/]*$/, '');
  const links = tagsIn(textOf(parts[`${folder}_rels/${bookPath.slice(folder.length)}.rels`]), 'Relationship');
  const targets = new Map(links.map((link) => [attributeOf(link, 'Id'), attributeOf(link, 'Target')]));
  const paths = new Map(Object.keys(parts).map((path) => [path.toLowerCase(), path]));
  return tagsIn(textOf(parts[bookPath]), 'sheet').map((sheet, index) => {
    const target = targets.get(attributeOf(sheet, 'id')) ?? `worksheets/sheet${index + 1}.xml`;
    const relative = target.replace(/^\//, '').toLowerCase();
    return paths.get(folder.toLowerCase() + relative) ?? paths.get(relative) ?? '';
  });
}

function sheetViewOf(xml: string): SheetView {
  const hiddenRows: SheetView['hiddenRows'] = [];
  let index = -1;
  for (const tag of tagsIn(xml, 'row')) {
    index = Number(ROW_NUMBER.exec(tag)?.[1] ?? index + 2) - 1;
    if (MAY_BE_HIDDEN.test(tag) && (isSet(tag, 'hidden') || numberIn(tag, 'ht') < LEAST_POINTS_HIGH))
      hiddenRows.push({ first: index, last: index });
  }
  const columns = tagsIn(xml.slice(0, xml.indexOf('sheetData')), 'col').map((tag) => {
    const width = numberIn(tag, 'width');
    const hidden = isSet(tag, 'hidden') || width < LEAST_CHARACTERS_WIDE;
    return { first: numberIn(tag, 'min') - 1, last: numberIn(tag, 'max') - 1, hidden, width };
  });
  return { hiddenRows, columns };
}

export function xlsxViewOf(parts: Parts): BookView {
  const [window = ''] = tagsIn(textOf(parts[bookPathOf(parts)]), 'workbookView');
  return { active: numberIn(window, 'activeTab') || 0, sheets: sheetPathsOf(parts).map((path) => sheetViewOf(textOf(parts[path]))) };
}

export const asksForCalculation = (parts: Parts): boolean =>
  tagsIn(textOf(parts[bookPathOf(parts)]), 'calcPr').some((tag) => isSet(tag, 'fullCalcOnLoad'));

/** The library drops a formula that has no result, or takes it for an empty text. One of the type `z` it hands over as it is. */
export function withUncalculatedKept(parts: Parts): Parts {
  const retyped = (cell: string, name: string, attributes = '', formula = '', value?: string): string =>
    value && attributeOf(attributes, 't') === 'str'
      ? cell
      : `<${name}${attributes.replace(/\st\s*=\s*["']\w*["']/, '')} t="z">${formula}</${name}>`;
  const kept = { ...parts };
  for (const path of new Set(sheetPathsOf(parts))) {
    const xml = textOf(parts[path]);
    if (HAS_FORMULA.test(xml)) kept[path] = Buffer.from(xml.replace(FORMULA_WITHOUT_VALUE, retyped), 'latin1');
  }
  return kept;
}

/** The library would take every row apart, however few it is asked for. */
export function withFirstRows(parts: Parts, count: number): Parts {
  const cut = { ...parts };
  for (const path of new Set(sheetPathsOf(parts))) {
    const xml = bufferOver(parts[path] ?? new Uint8Array());
    let last = 0;
    for (let row = 0; row < count && last >= 0; row++) last = xml.indexOf(ROW_END, last + 1);
    const end = last < 0 ? -1 : xml.lastIndexOf('</sheetData>');
    if (end > last) cut[path] = Buffer.concat([xml.subarray(0, last + ROW_END.length), xml.subarray(end)]);
  }
  return cut;
}

/** For a workbook that the library wrote. */
export function xlsxOpeningOn(parts: Parts, active: number): Parts {
  const path = bookPathOf(parts);
  const views = `<bookViews><workbookView activeTab="${active}"/></bookViews>`;
  return {
    ...parts,
    [path]: Buffer.from(textOf(parts[path]).replace(/(<bookViews>.*<\/bookViews>)?<sheets>/, `${views}<sheets>`), 'latin1'),
  };
}
