// The fix for addresses in lines, which the page shows in columns for the user to correct.
import type { Finding } from '../engine/document/findings';
import type { Edit } from '../engine/edit/edit';
import { setTyped } from '../engine/edit/values';
import { addressInParts, addressOf, addressValues } from '../formats/iso/address-parts';
import type { Side } from '../formats/iso/parties';
import type { Address, AddressLine, AddressSplit, AddressSplits } from '../protocol';
import type { DeskFile } from './desk-file';
import { whereIs } from './problems';

const LISTED = 200;

interface Proposal {
  id: string;
  finding: Finding;
  side: Side;
  parts?: Address;
}

function proposalsFor({ document }: DeskFile, { scope, hybrid }: AddressSplit): Proposal[] {
  const isWanted = ({ rule, record, field }: Finding): boolean =>
    rule === scope.rule && (scope.record === undefined || (record.id === scope.record && field === scope.field));
  return document.findings.all.filter(isWanted).map((finding) => {
    const side = finding.field?.startsWith('debtor') ? 'debtor' : 'creditor';
    return { id: `${finding.record.id} ${side}`, finding, side, parts: addressInParts(document.view(finding.record), side, hybrid) };
  });
}

/** Those that are left come first, so that a long list cannot hide them. */
export function addressSplits(deskFile: DeskFile, split: AddressSplit): AddressSplits {
  const proposals = proposalsFor(deskFile, split);
  const left = proposals.filter(({ parts }) => !parts);
  const lines = [...left, ...proposals.filter(({ parts }) => parts)].slice(0, LISTED).map(({ id, finding, side, parts }): AddressLine => {
    const row = deskFile.document.view(finding.record);
    return { id, where: whereIs(deskFile, finding.record), name: row.role(`${side}.name`), stated: addressOf(row, side), parts };
  });
  return { lines, count: proposals.length, left: left.length };
}

/** What the user typed beats what was proposed. */
export function splitAddresses(deskFile: DeskFile, edit: Edit, split: AddressSplit, typed: Readonly<Record<string, Address>>): void {
  const changes = proposalsFor(deskFile, split).flatMap(({ id, finding, side, parts }) => {
    const address = typed[id] ?? parts;
    return address ? [[finding.record, addressValues(side, address)] as const] : [];
  });
  setTyped(edit, changes);
}
