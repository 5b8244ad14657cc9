import { t } from '../../messages/page-texts';
import { LINE_KINDS, withoutGaps, type Definition } from '../../model/definition';
import type { SampleFile } from '../../protocol';
import { setDesign } from '../state/design';
import { closeDialog, getState, notify, openDialog } from '../state/store';
import { ask } from '../state/worker';
import { keepOwnFormat, ownFormats } from '../storage/own-formats';
import { download } from '../ui/format';

const LONGEST_ID = 40;

export async function designFrom(sample: SampleFile): Promise<void> {
  const definition = await ask((desk) => desk.guessDefinition(sample));
  if (definition) setDesign({ definition, sample });
}

/** Opens the designer in place of the dialog that leads to it. */
export async function openDesigner(sample?: SampleFile): Promise<void> {
  if (getState().dialogs.length > 0) closeDialog();
  if (sample) await designFrom(sample);
  openDialog({ is: 'designer' });
}

export function editOwnFormat(definition: Definition): void {
  setDesign({
    definition: { ...definition, ...Object.fromEntries(LINE_KINDS.map((kind) => [kind, withoutGaps(definition[kind] ?? [])])) },
  });
}

/** A new format's id follows from its name, and stays when that changes. */
export function withId(definition: Definition): Definition {
  const words = definition.title
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .slice(0, LONGEST_ID)
    .match(/[a-z\d]+/g) ?? ['format'];
  const [stem, taken] = [`own.${words.join('-')}`, ownFormats().map(({ id }) => id)];
  let id = stem;
  for (let number = 2; taken.includes(id); number++) id = `${stem}-${number}`;
  return { ...definition, id: definition.id || id };
}

export async function saveOwnFormat(definition: Definition): Promise<void> {
  const isStored = await keepOwnFormat(definition);
  notify(t(isStored ? 'own-saved' : 'own-not-stored', { title: definition.title }), !isStored);
}

export const exportOwnFormat = (definition: Definition): void =>
  download({ name: `${definition.id}.json`, blob: new Blob([`${JSON.stringify(definition, undefined, 2)}\n`]) });

/** One that would replace another is opened in the designer, and replaces it only once it is saved. */
export async function importOwnFormat(file: File): Promise<void> {
  const definition = await ask((desk) => desk.readDefinition({ name: file.name, blob: file }));
  if (!definition) return;
  const known = ownFormats().find(({ id }) => id === definition.id);
  if (!known || JSON.stringify(known) === JSON.stringify(definition)) return saveOwnFormat(definition);
  editOwnFormat(definition);
  notify(t('own-replaces', { title: known.title }), true);
  if (getState().dialogs[0]?.is !== 'designer') openDialog({ is: 'designer' });
}
