// A payment's date is the day on which the money arrives. Bacs states the day before.
import { isDay } from '../../model/day';
import type { Payment } from '../../model/payment';
import type { RecordView } from '../document/view';
import { homeOf } from './targets';

/** A row's payment with its pay day. */
export function withPayDay(payment: Payment, row: RecordView): Payment {
  const [{ payDay }, { date = '' }] = [homeOf(row.document.layout), payment];
  return payDay && isDay(date) ? { ...payment, date: payDay.of(date, row) } : payment;
}
