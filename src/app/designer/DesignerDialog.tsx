import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { LINE_KINDS, type Definition, type FieldDefinition, type LineKind } from '../../model/definition';
import type { Design, SampleFile, Trial } from '../../protocol';
import { exportOwnFormat, saveOwnFormat, withId } from '../actions/own-formats';
import { setDesign, useDesign } from '../state/design';
import { closeDialog } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { ask, type RemoteDesk } from '../state/worker';
import { Modal } from '../ui/Modal';
import { Sign } from '../ui/Sign';
import { assumptionsIn } from './assumptions';
import { DesignStart } from './DesignStart';
import { FieldList } from './FieldList';
import { FieldTablePaste } from './FieldTablePaste';
import { FileForm } from './FileForm';
import { FileButton } from './Inputs';
import { Cautions, Proof } from './Proof';
import { Ruler } from './Ruler';

const TYPING_MS = 200;

/** A design is tried before it has a name. */
async function tryDesign(desk: RemoteDesk, { definition, sample }: Design): Promise<{ trial?: Trial }> {
  const named = await desk.checkDefinition(withId({ ...definition, title: definition.title.trim() || '…' }));
  return { trial: sample && (await desk.tryDefinition(named, sample)) };
}

function linesOf(kind: LineKind, lines: readonly string[], { header = [], trailer = [] }: Definition): readonly string[] {
  if (kind !== 'row') return kind === 'header' ? lines.slice(0, 1) : lines.slice(-1);
  return lines.slice(header.length > 0 ? 1 : 0, trailer.length > 0 ? -1 : undefined);
}

/** What only the user can say, and without which a file would be read wrongly or found under no name. */
function lackIn({ title, implies, header = [], row }: Definition): string | undefined {
  if (!implies?.currency && ![...header, ...row].some(({ role }) => role === 'currency')) return t('own-needs-currency');
  return title.trim() ? undefined : t('own-needs-title');
}

function withoutWhatSyntaxLacks(definition: Definition): Definition {
  const { syntax, separator = ';', headings } = definition;
  if (syntax === 'spreadsheet') return { ...definition, header: [], trailer: [] };
  return { ...definition, separator, headings: headings && syntax === 'delimited' };
}

function Designer({ design }: { design: Design }): ReactNode {
  const { definition, sample } = design;
  const [kind, setKind] = useState<LineKind>('row');
  const [samplesChosen, setSamplesChosen] = useState(0);
  const { roles = [], encodings = [] } = useWorkerQuery((desk) => desk.library(), []).result ?? {};
  const { syntax, encoding = 'utf-8' } = definition;
  const lines = useWorkerQuery(async (desk) => sample && desk.sampleLines(sample, encoding), [samplesChosen, encoding]).result ?? [];
  const { result, refusal, isCurrent } = useWorkerQuery((desk) => tryDesign(desk, design), [definition, samplesChosen], TYPING_MS);
  const [shown, lack] = [syntax === 'spreadsheet' ? 'row' : kind, lackIn(definition)];

  const change = (changes: Partial<Definition>): void => setDesign({ ...design, definition: { ...definition, ...changes } });
  const setFields = (fields: readonly FieldDefinition[]): void => change({ [shown]: fields });
  const recut = async (changes: Partial<Definition>): Promise<void> => {
    const isText = changes.syntax !== 'spreadsheet' && lines.length > 0;
    const guessed = sample && isText ? await ask((desk) => desk.guessDefinition(sample, { encoding, ...changes })) : undefined;
    const { id, title } = definition;
    const extension = guessed?.extension ?? (changes.syntax === syntax ? definition.extension : undefined);
    change(withoutWhatSyntaxLacks({ ...definition, ...guessed, ...changes, id, title, extension }));
  };
  const takeSample = (chosen: SampleFile): void => {
    setDesign({ ...design, sample: chosen });
    setSamplesChosen(samplesChosen + 1);
  };
  const save = async (): Promise<void> => {
    const named = withId(definition);
    closeDialog();
    setDesign(undefined);
    await saveOwnFormat(named);
  };

  const isReady = isCurrent && result !== undefined && lack === undefined;
  const actions = (
    <>
      {lack && <span className="warning">{lack}</span>}
      <button onClick={() => setDesign(undefined)}>{t('own-discard')}</button>
      <button disabled={!isReady} onClick={() => exportOwnFormat(withId(definition))}>
        {t('own-export')}
      </button>
      <button className="primary" disabled={!isReady} onClick={() => void save()}>
        {t('own-save')}
      </button>
    </>
  );
  return (
    <Modal title={t('own-designer')} size="full" actions={actions}>
      <div className="detail design-form">
        <FileForm definition={definition} encodings={encodings} change={change} recut={(changes) => void recut(changes)} />
        {syntax !== 'spreadsheet' && (
          <div className="buttons line-kinds">
            {LINE_KINDS.map((one) => (
              <button key={one} aria-pressed={one === kind} onClick={() => setKind(one)}>
                {t(`own-${one}`)} ({definition[one]?.length ?? 0})
              </button>
            ))}
          </div>
        )}
        {syntax === 'fixed' && lines.length > 0 && (
          <Ruler lines={linesOf(shown, lines, definition)} fields={definition[shown] ?? []} change={setFields} />
        )}
        <FieldList key={shown} definition={definition} kind={shown} roles={roles.map(({ role }) => role)} change={setFields} />
        <details>
          <summary>{t('own-from-table')}</summary>
          <FieldTablePaste design={design} />
        </details>
      </div>
      <div className="detail design-proof" aria-busy={!isCurrent}>
        <p>
          <strong>{sample?.name ?? t('own-no-sample')}</strong>{' '}
          <FileButton label={t('own-choose-sample')} take={(file) => takeSample({ name: file.name, blob: file })} />
        </p>
        {refusal && (
          <p className="error" role="alert">
            <Sign of="error" /> {refusal}
          </p>
        )}
        <Cautions texts={assumptionsIn(design)} />
        {result?.trial && <Proof trial={result.trial} />}
      </div>
    </Modal>
  );
}

export function DesignerDialog(): ReactNode {
  const design = useDesign((state) => state.design);
  return design ? <Designer design={design} /> : <DesignStart />;
}
