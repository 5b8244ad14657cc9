import { labelOf } from '../engine/check/describe';
import { movesMoney, type Change } from '../engine/edit/changes';
import { t } from '../messages/page-texts';
import { formatAmount } from '../messages/translate';
import type { FileRecord } from '../model/record';
import type { ChangeLine, ChangeList } from '../protocol';
import { splitLines } from '../syntax/text-file';
import { shownText } from './cells';
import type { DeskFile } from './desk-file';
import { placeOf, whereIs } from './problems';

const LISTED = 1000;
const LONGEST_LINE = 200;

function inBrief({ document }: DeskFile, record: FileRecord): string {
  if (record.level !== 'row') return record.source?.text.trim().slice(0, LONGEST_LINE) ?? '';
  const row = document.view(record);
  const amount = `${formatAmount(row.role('amount'))} ${row.role('currency')}`.trim();
  return [row.role('counterparty.name'), row.role('counterparty.account'), row.role('amount') && amount].filter(Boolean).join(' · ');
}

const followsOthers = ({ document }: DeskFile, change: Change): boolean =>
  change.kind === 'value' && document.schema.field(change.key)?.control !== undefined;

/** An account and an amount have at least so many digits, and a title with its date has fewer. */
const DIGITS_OF_A_PAYMENT = 9;

/** The unread text that a change takes out of the file, if it could hold a payment. */
function droppedPayment({ document }: DeskFile, { kind, record }: Change): string | undefined {
  const isRespelt = kind === 'rewritten' && record.level === 'file' && !record.source;
  if (!isRespelt && (kind !== 'removed' || record.level !== 'loose')) return undefined;
  const { text = '', lead = '', faults = [] } = record.source ?? document.history.originalOf(record).source ?? {};
  const unread = isRespelt
    ? [...splitLines(lead), ...faults.map(({ rule, value = '' }) => (rule === 'unknown-line' ? value : ''))]
    : [text];
  return unread.find((line) => line.replace(/\D/g, '').length >= DIGITS_OF_A_PAYMENT);
}

const isMoney = (deskFile: DeskFile, change: Change): boolean =>
  change.kind === 'value'
    ? movesMoney(deskFile.document, change.key)
    : change.record.level === 'row'
      ? ['added', 'removed', 'held', 'released'].includes(change.kind)
      : droppedPayment(deskFile, change) !== undefined;

function lineOf(deskFile: DeskFile, change: Change, index: number): ChangeLine {
  const { document } = deskFile;
  const { record, kind } = change;
  const line = record.source?.line;
  const common = {
    index,
    kind,
    money: isMoney(deskFile, change),
    follows: followsOthers(deskFile, change),
    where: kind === 'removed' ? (line ? t('where-line', { line }) : '') : whereIs(deskFile, record),
    place: kind === 'removed' || kind === 'storage' ? undefined : placeOf(deskFile, record, kind === 'value' ? change.key : undefined),
  };
  if (change.kind === 'storage') return { ...common, label: t('change-storage'), before: change.before, after: change.after };
  if (change.kind === 'value') {
    const row = document.view(record);
    const shown = [change.before, change.after].map((text) => shownText(row, change.key, text));
    // A change of spelling shows only in the file's own text.
    const [before = '', after = ''] = shown[0] === shown[1] ? [change.before, change.after] : shown;
    return { ...common, label: labelOf(document, change.key), before, after };
  }
  const dropped = droppedPayment(deskFile, change);
  if (dropped) return { ...common, label: t('change-dropped-payment'), before: dropped.trim().slice(0, LONGEST_LINE), after: '' };
  const brief = inBrief(deskFile, record);
  return { ...common, label: t(`change-${change.kind}`), before: kind === 'removed' ? brief : '', after: kind === 'removed' ? '' : brief };
}

/** Changes of amounts and accounts come first, so that a long list cannot hide them. */
export function changeList(deskFile: DeskFile, changes: readonly Change[], most = LISTED): ChangeList {
  const ranked = changes.map((change, index) => ({ change, index, money: isMoney(deskFile, change) }));
  ranked.sort((one, other) => Number(other.money) - Number(one.money));
  return { lines: ranked.slice(0, most).map(({ change, index }) => lineOf(deskFile, change, index)), count: changes.length };
}
