import type { Control } from '../model/field';
import type { Severity } from '../model/finding';

export const totalOfRows = (severity: Severity = 'error'): Control => ({
  rule: 'control-total',
  severity,
  expected: (record) => record.total,
});

export const countOfRows = (severity: Severity = 'error'): Control => ({
  rule: 'control-count',
  severity,
  expected: (record) => String(record.rowCount),
});

/** A record's place in the file, from 1. */
export const sequenceNumber = (severity: Severity = 'warning'): Control => ({
  rule: 'sequence-number',
  severity,
  expected: (record) => String(record.position),
});
