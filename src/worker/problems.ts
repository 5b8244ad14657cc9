import type { Finding } from '../engine/document/findings';
import { t } from '../messages/page-texts';
import { recordsIn, type FileRecord } from '../model/record';
import type { Place, ProblemGroup, Stop } from '../protocol';
import { markOf } from './cells';
import type { DeskFile } from './desk-file';

const LISTED = 200;

export function whereIs({ document }: Pick<DeskFile, 'document'>, record: FileRecord, line = record.source?.line): string {
  if (record.level === 'file') return t('where-file');
  if (record.level === 'loose') return t('where-line', { line });
  if (record.level === 'row') return t('where-row', { row: document.numberOf(record) });
  const first = document.rowsIn(record)[0] ?? recordsIn(record, 'row')[0];
  if (first) return t('where-group', { row: document.numberOf(first) });
  return line === undefined ? t('where-empty-group') : t('where-line', { line });
}

/** By cause, errors first. */
export function problemGroups(deskFile: Pick<DeskFile, 'document'>, findings: readonly Finding[]): ProblemGroup[] {
  const groups = { error: new Map<string, ProblemGroup>(), warning: new Map<string, ProblemGroup>() };
  for (const finding of findings) {
    let group = groups[finding.severity].get(finding.rule);
    if (!group) {
      group = { first: markOf(deskFile.document, finding), count: 0, fixable: 0, where: whereIs(deskFile, finding.record, finding.line) };
      groups[finding.severity].set(finding.rule, group);
    }
    group.count++;
    if (finding.fix && !deskFile.document.readOnly) group.fixable++;
  }
  return [...groups.error.values(), ...groups.warning.values()];
}

const rowOf = ({ document }: DeskFile, record: FileRecord): FileRecord | undefined =>
  record.level === 'file' || record.level === 'loose' ? undefined : record.level === 'row' ? record : document.rowsIn(record)[0];

/** Where a record's field is mended. A row that is filtered out has no place. */
export function placeOf(deskFile: DeskFile, record: FileRecord, key: string | undefined, line = record.source?.line): Place | undefined {
  const row = rowOf(deskFile, record);
  if (key && deskFile.document.schema.levelOf(key) === 'file') return { pane: 'header', key };
  if (!row) return { pane: 'source', line: line ?? 1 };
  const position = deskFile.order.positionOf(row);
  return position === undefined ? undefined : { pane: 'rows', row: position, key };
}

export function listProblems(deskFile: DeskFile, rule: string, severity: string): { mark: Stop['mark']; where: string }[] {
  const findings = deskFile.document.findings.all.filter((finding) => finding.rule === rule && finding.severity === severity);
  return findings
    .slice(0, LISTED)
    .map((finding) => ({ mark: markOf(deskFile.document, finding), where: whereIs(deskFile, finding.record, finding.line) }));
}

/** Finds a finding's cell, lifting the filters if they hide it. */
export function locate(deskFile: DeskFile, { rule, record, field }: Pick<Stop['mark'], 'rule' | 'record' | 'field'>): Stop | undefined {
  const finding = deskFile.document.findings.all.find(
    (found) => found.rule === rule && found.record.id === record && found.field === field,
  );
  if (!finding) return undefined;
  if (!placeOf(deskFile, finding.record, field)) deskFile.order.arrange({ sort: deskFile.order.spec.sort, filters: {} });
  const place = placeOf(deskFile, finding.record, field, finding.line);
  return place && { place, mark: markOf(deskFile.document, finding) };
}

export interface Cursor {
  /** From -1, which stands for the findings that are in no row. */
  row: number;
  /** An index into `keys`, or into those findings. */
  column: number;
  keys: readonly string[];
}

type Spot = Pick<Cursor, 'row' | 'column'>;

/** The next finding in reading order, going round at the end. */
export function nextStop(deskFile: DeskFile, cursor: Cursor, step: 1 | -1): Stop | undefined {
  const follows = (one: Spot, other: Spot): boolean => step * (one.row - other.row || one.column - other.column) > 0;
  const columnOf = (field: string | undefined): number =>
    field === undefined ? 0 : cursor.keys.includes(field) ? cursor.keys.indexOf(field) : cursor.keys.length;
  let outside = 0;
  let first: (Spot & { finding: Finding; place: Place }) | undefined;
  let next: typeof first;
  for (const finding of deskFile.document.findings.all) {
    const place = placeOf(deskFile, finding.record, finding.field, finding.line);
    if (!place) continue;
    const inRows = place.pane === 'rows';
    const stop = { finding, place, row: inRows ? place.row : -1, column: inRows ? columnOf(finding.field) : outside++ };
    if (!first || follows(first, stop)) first = stop;
    if (follows(stop, cursor) && (!next || follows(next, stop))) next = stop;
  }
  const stop = next ?? first;
  return stop && { place: stop.place, mark: markOf(deskFile.document, stop.finding), outside: stop.row < 0 ? stop.column : undefined };
}
