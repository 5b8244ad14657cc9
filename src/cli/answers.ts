import { hearMessage, hearReport, sentFile } from '../engine/answers/entering';
import { understand, type Message } from '../engine/answers/message';
import type { BankDocument } from '../engine/document/document';
import { onlyDocumentAmong } from '../engine/open/archives';
import { detect } from '../engine/open/detect';
import { openDocument } from '../engine/open/open';
import { BUILT_IN } from '../formats';
import { ENCODINGS } from '../syntax/encoding/code-pages';
import { guessEncoding } from '../syntax/encoding/guess';
import { decodeText } from '../syntax/text-file';
import { readInput } from './files';
import { print, say } from './say';

const understoodLines = ({ lines, refusesFile }: Message, name: string): string[] => [
  ...lines.flatMap(({ text, says, payments }) =>
    says && payments.length > 0 ? say('understood', { name, text, rows: payments.join(', '), says }) : [],
  ),
  ...(refusesFile ? [say('understood-whole', { name })] : []),
];

/** Enters the bank's reports and messages. A file in no bank's format is a message. */
export async function hearAnswers(batch: BankDocument, paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    const { files } = await onlyDocumentAmong(BUILT_IN, [readInput(path)]);
    const [file] = files;
    const [found] = file ? await detect(BUILT_IN, file) : [];
    if (!file || (found && found.layout.id !== 'table.csv') || /\.xml$/i.test(file.name)) {
      await hearReport(batch, await openDocument(files, { catalogue: BUILT_IN, clock: batch.context.clock }));
      continue;
    }
    const message = understand(decodeText(file.bytes, guessEncoding(file.bytes, ENCODINGS)).text, await sentFile(batch, 0));
    await hearMessage(batch, 0, message, file.name);
    print(understoodLines(message, file.name), 'stderr');
  }
}
