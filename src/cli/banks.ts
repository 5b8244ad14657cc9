import { findBanks, type Bank } from '../engine/banks/directory';
import { basisInWords, type TakenFormat } from '../engine/banks/formats-taken';
import { bankReportOf } from '../engine/banks/report';
import type { Catalogue } from '../model/catalogue';
import { columns } from './lines';
import { print, printJson, say } from './say';

const BANKS_SHOWN = 10;

const formatCells = (format: TakenFormat): string[] => [format.layout.id, format.layout.title, basisInWords(format)];

function bankLines({ name, country, bic, closed, formats }: Bank): string[] {
  const heading = `${name} (${[country, bic].filter(Boolean).join(', ')})${closed ? `. ${closed}` : ''}`;
  return [heading, ...(formats.length > 0 ? columns(formats.map(formatCells)) : [say('no-known-format')]).map((line) => `  ${line}`)];
}

/** `banks`: the formats to use with a bank. */
export async function listBanks(catalogue: Catalogue, text: string, asJson: boolean): Promise<void> {
  const banks = await findBanks(catalogue, text);
  if (asJson) return printJson(banks.map(bankReportOf));
  if (banks.length === 0) return print([say('no-bank', { text })]);
  const more = banks.length > BANKS_SHOWN ? [say('more-banks', { more: banks.length - BANKS_SHOWN })] : [];
  print([...banks.slice(0, BANKS_SHOWN).flatMap(bankLines), ...more]);
}
