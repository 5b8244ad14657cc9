// What a workbook's owner sees of it. The library passes over most of that, so each kind of workbook is searched for it here.

/** Neighbouring rows or columns, by index. */
export interface Span {
  first: number;
  last: number;
}

export interface SheetView {
  hidden?: boolean;
  hiddenRows: Span[];
  /** A width is in characters. */
  columns: (Span & { hidden: boolean; width?: number })[];
}

export interface BookView {
  /** The index of the sheet that the workbook opens on. */
  active: number;
  sheets: (SheetView | undefined)[];
}

/** The files of an archive, by their paths. */
export type Parts = Record<string, Uint8Array>;

/** A row or a column that is squeezed to less shows nothing. */
export const LEAST_POINTS_HIGH = 2;
export const LEAST_CHARACTERS_WIDE = 0.3;

export const attributeOf = (tag: string, name: string): string | undefined =>
  new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(tag)?.slice(1).join('');

/** The opening tags of some elements, with any prefix. */
export const tagsIn = (xml: string, names: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?(?:${names})(?=[\\s/>])[^<>]*>`, 'g')) ?? [];
