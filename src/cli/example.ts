import { exampleDocument } from '../engine/convert/build';
import { exportedFiles } from '../engine/export/export';
import { writeOutput, writtenLine } from './files';
import { openOptionsOf, type Options } from './options';
import { print } from './say';

export async function writeExample(id: string, options: Options): Promise<void> {
  const files = await exportedFiles(await exampleDocument(options.catalogue.withId(id), openOptionsOf(options)), { force: true });
  print(writeOutput(files, options.output, []).map(writtenLine));
}
