/** A spreadsheet puts a cell in quotes only where it holds a tab, a line break or a quote. */
const CELL = /"((?:[^"]|"")*)"(?=\t|\r|\n|$)|([^\t\r\n]*)/y;

export function parseClipboard(text: string): string[][] {
  const body = text.replace(/\r?\n$|\r$/, '');
  const rows: string[][] = [[]];
  for (let at = 0; at <= body.length; at++) {
    CELL.lastIndex = at;
    const [whole = '', quoted] = CELL.exec(body) ?? [];
    rows.at(-1)?.push(quoted !== undefined && /["\t\r\n]/.test(quoted) ? quoted.replaceAll('""', '"').replace(/\r\n?/g, '\n') : whole);
    at += whole.length;
    if (body.startsWith('\r\n', at)) at++;
    if (body[at] === '\n' || body[at] === '\r') rows.push([]);
  }
  return rows;
}

export const clipboardText = (rows: readonly (readonly string[])[]): string =>
  rows.map((row) => row.map((cell) => (/^"|[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join('\t')).join('\r\n');

const escaped = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Excel prefers this form, in which a cell can be declared text: its zeros and digits stay, and no formula runs. */
export function clipboardHtml(rows: readonly (readonly string[])[], isText: readonly boolean[]): string {
  const cell = (text: string, column: number): string =>
    `<td${isText[column] || /^[=+@]/.test(text) ? ` style='mso-number-format:"\\@"'` : ''}>${escaped(text).replaceAll('\n', '<br style="mso-data-placement:same-cell">')}</td>`;
  return `<table>${rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('')}</table>`;
}
