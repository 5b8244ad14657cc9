// What the lines of a Bacs file look like, for the layouts that read them.
import type { Sample } from '../../../model/syntax';
import { shareOf } from '../../../rules/recognition';

export const LABEL = /^(VOL1|HDR[12]|UHL1|EOF[12]|UTL1)/;
export const LABEL_WIDTH = 80;
export const RECORD_WIDTH = 100;

/** The accounts and the code, the amount, a known code in its place, and a name: a record with a fault still has three. */
const SIGNS = [/^\d{14}[\d ]{17}/, /^.{35}[\d ]{10}\d(?!\d{8})/, /^[\d ].{14}(99|01|1[789]| {2})/, /^.{82}[A-Z]/i];

export const isRecord = (line: string): boolean =>
  line.length > 64 &&
  !/[,;|\t]/.test(line.slice(0, 46)) &&
  !/^07[45]\d{16}.{100}/.test(line) &&
  SIGNS.filter((sign) => sign.test(line)).length >= 3;

/** Czech ABO files open with UHL1 too, and GPC statements are lines of digits that start with 074 or 075. */
export function bacsFit({ lines }: Sample, fits = isRecord): number {
  const records = lines.filter((line) => !LABEL.test(line));
  return Math.max(lines.some((line) => /^(VOL1|HDR1)/.test(line)) ? 0.8 : 0, 0.9 * shareOf(records, fits));
}

/** Only Barclays takes records that name no account of origin, so those count as its own. */
export function isFromBarclays({ lines }: Sample): boolean {
  const origins = lines.flatMap((line) => (LABEL.test(line) ? [] : (/^.{17}(?!0{6})(\d{6})/.exec(line)?.[1] ?? [])));
  return shareOf(origins, (sortCode) => !sortCode.startsWith('20')) <= 0.5;
}

export const overwritten = (line: string, at: number, text: string): string =>
  line.slice(0, at - 1).padEnd(at - 1) + text + line.slice(at - 1 + text.length);
