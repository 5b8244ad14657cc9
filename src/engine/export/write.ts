import { word } from '../../messages/translate';
import { Refusal } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { describeFinding } from '../check/describe';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import { exportedTree, fileNamesOf } from './contents';
import { readBack, type Numbering } from './read-back';

/**
 * A step of `exportBatch`: the document's files, and the findings that only reading them back shows. What would break a file or change a
 * payment is refused.
 */
export async function writeDocument(
  document: BankDocument,
  numberOf: Numbering = (record) => document.numberOf(record),
): Promise<{ files: NamedBytes[]; findings: Finding[] }> {
  if (document.files && !document.history.canUndo) return { files: [...document.files], findings: [] };
  document.findings.noteReadBack([]);
  const blocker = document.findings.all.find((finding) => finding.blocking);
  if (blocker) {
    const [row, { message }] = [numberOf(blocker.record), describeFinding(document, blocker)];
    throw new Refusal('blocked', { reason: row ? word('in-row', { row, message }) : message });
  }
  const { codec, form } = document.storage;
  const names = fileNamesOf(document);
  const files = codec
    .write(exportedTree(document), form)
    .map((bytes, index) => ({ name: names[index] ?? `${index + 1}-${names[0]}`, bytes }));
  return { files, findings: await readBack(document, files, numberOf) };
}

/** The bytes alone, for a file that is opened again here and not handed to the user. */
export const saveDocument = async (document: BankDocument): Promise<NamedBytes[]> => (await writeDocument(document)).files;
