// What the page's designer of formats asks.
import { refuseUnreadable } from '../engine/open/unreadable';
import { checkedDefinition, definitionIn } from '../formats/own';
import { designFromTable } from '../formats/own/field-table';
import { guessDefinition, linesIn } from '../formats/own/guess';
import type { Definition } from '../model/definition';
import { Refusal } from '../model/refusal';
import type { Design, LayoutCard, SampleFile, Trial } from '../protocol';
import { isWorkbook } from '../syntax/workbook';
import { catalogue, setOwnFormats } from './catalogue';
import { checkedDesign } from './design-refusals';
import { previewOf } from './dropped';
import { exampleFiles } from './examples';
import { cardOf } from './layout-cards';
import { copyOf, isSimple } from './layout-copies';
import { blobsOf, bytesOf, start } from './opening';
import { cautionsOf } from './sample-cautions';
import { proofOf } from './sample-proof';

const LINES_SHOWN = 6;

async function tryDefinition(given: Definition, sample: SampleFile): Promise<Trial> {
  const [definition, file] = [checkedDefinition(given), await bytesOf(sample)];
  const encoding = definition.syntax === 'spreadsheet' ? undefined : (definition.encoding ?? 'utf-8');
  const { deskFile } = await start([file], { layout: definition.id, definition, encoding });
  const { document } = deskFile;
  const outer = document.schema.fieldsAt.file.filter(({ technical }) => !technical);
  return {
    preview: previewOf(deskFile),
    outer: outer.map(({ key, label }) => ({ label, value: document.view(document.root).value(key) })),
    proof: await proofOf(document, file),
    cautions: cautionsOf(document, definition),
  };
}

/** The layout's example comes with it, as its sample. */
async function copyLayout(id: string): Promise<Required<Omit<Design, 'assumed'>>> {
  const [example] = await exampleFiles(id);
  const [sample] = blobsOf(example ? [example] : []);
  if (!example || !sample) throw new Refusal('unknown-layout', { id });
  return { definition: await copyOf(catalogue.withId(id), example), sample };
}

/** Those whose copy writes their example as they do themselves, and reads it as the same payments. */
async function copyableLayouts(): Promise<LayoutCard[]> {
  const cards: LayoutCard[] = [];
  for (const layout of catalogue.layouts.filter(isSimple)) {
    const { definition, sample } = await copyLayout(layout.id);
    const trial = await tryDefinition({ ...definition, id: 'own.copy', title: layout.title }, sample).catch((cause: unknown) => {
      if (!(cause instanceof Refusal)) throw cause;
    });
    const hasPayee = definition.row.some(({ role = '' }) => /^(creditor|counterparty)\.(account|iban|number)$/.test(role));
    if (trial && hasPayee && trial.proof.is !== 'different' && trial.preview.summary.errors === 0) cards.push(cardOf(layout));
  }
  return cards;
}

export const designer = {
  setOwnFormats,
  checkDefinition: checkedDesign,
  readDefinition: async (file: SampleFile) => definitionIn((await bytesOf(file)).bytes),
  async guessDefinition(sample: SampleFile, chosen?: Partial<Definition>) {
    const file = await bytesOf(sample);
    refuseUnreadable(file);
    return guessDefinition(file, chosen);
  },
  designFromTable,
  copyableLayouts,
  copyLayout,
  tryDefinition,
  /** The first lines and the last, for the ruler. */
  async sampleLines(sample: SampleFile, encoding: string) {
    const file = await bytesOf(sample);
    const lines = isWorkbook(file.bytes) ? [] : linesIn(file, encoding);
    return lines.filter((_, index) => index < LINES_SHOWN || index === lines.length - 1);
  },
};
