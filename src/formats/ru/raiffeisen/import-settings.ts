// The switches on the bank's tab “Правила заполнения полей”, which the file does not show.
import { defineRule } from '../../../messages/define-rule';
import type { Setting } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { rowRule, type RecordRule } from '../../../model/rule';
import { encoded, WIDTH } from './text';

const LINES = { joined: 'Joined into one', kept: 'Kept as lines' };
const isUrgent = (order: Row): boolean => ['ASAP', 'BESP'].includes(order.value('delivery'));

export const IMPORT_SETTINGS: Readonly<Record<string, Setting>> = {
  purposeLines: { label: 'In the import, the lines of the purpose are', choices: LINES },
  nameLines: { label: 'In the import, the lines of names are', choices: LINES },
  paymentKind: {
    label: 'The import takes the kind of payment',
    choices: { file: 'From the file', ignored: 'Not at all' },
    bearsOn: isUrgent,
  },
};

const ELBRUS_LINES_KEPT = defineRule('elbrus-lines-kept', {
  title: 'Will arrive in pieces',
  sentence:
    'The {{field}} takes several lines, and your import keeps the breaks, even within a word or a number. Have the import join the lines, or shorten it.',
  concern: 'form',
});

const ELBRUS_KIND_IGNORED = defineRule('elbrus-kind-ignored', {
  title: 'Will not be urgent',
  sentence: 'Your import ignores the kind of payment, so this one will go as an ordinary one. Have the import take it from the file.',
  concern: 'form',
});

const inPieces = (key: string, setting: string, widthIn: (order: Row) => number = () => WIDTH): RecordRule =>
  rowRule(ELBRUS_LINES_KEPT, 'warning', key, (order) => {
    if (order.setting(setting) !== 'kept') return false;
    return encoded(order.value(key), { transliteration: order.text('transliteration') }).length > widthIn(order);
  });

/** A name from the bank's records has no lines, and a numbered line has less room. */
const payersWidth = (order: Row): number => (order.setting('payerName') === 'bank' ? Infinity : order.has('payerForm') ? WIDTH - 2 : WIDTH);

export const IMPORT_RULES: readonly RecordRule[] = [
  inPieces('purpose', 'purposeLines'),
  inPieces('payerName', 'nameLines', payersWidth),
  inPieces('payeeName', 'nameLines'),
  rowRule(ELBRUS_KIND_IGNORED, 'warning', 'delivery', (order) => isUrgent(order) && order.setting('paymentKind') === 'ignored'),
];
