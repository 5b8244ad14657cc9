import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { goTo } from '../actions/commands';
import { openDialog, updateTab, type Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { ask } from '../state/worker';
import { Sign } from '../ui/Sign';
import { SourceText } from './SourceText';

const LINE_HEIGHT = 22;
const BLOCK = 60;
export const LINE_INPUT = 'line-input';

export function SourcePane({ tab }: { tab: Tab }): ReactNode {
  const { summary, cursor, pointed } = tab;
  const { id, version } = summary;
  const scroller = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(0);
  const [current, setCurrent] = useState<{ index: number; row?: number }>();
  const virtualizer = useVirtualizer({ count, getScrollElement: () => scroller.current, estimateSize: () => LINE_HEIGHT, overscan: 10 });
  const items = virtualizer.getVirtualItems();
  const top = Math.max(0, (Math.floor((items[0]?.index ?? 0) / BLOCK) - 1) * BLOCK);
  const { result } = useWorkerQuery(
    async (desk) => ({ top, ...(await desk.source(id, { top, bottom: top + 4 * BLOCK }, cursor)) }),
    [id, version, top, cursor],
  );
  if (result && result.count !== count) setCount(result.count);
  const lineAt = (index: number): NonNullable<typeof result>['lines'][number] | undefined => result?.lines[index - result.top];

  const arrive = useEffectEvent(async (line: number | undefined) => {
    const found = await ask(async (desk) =>
      line === undefined ? { index: await desk.lineOfCell(id, cursor), row: cursor.row } : desk.findLine(id, line),
    );
    setCurrent(found);
    if (found?.row !== undefined) updateTab(id, { cursor: { ...cursor, row: found.row }, corner: { ...cursor, row: found.row } });
    if (line !== undefined) scroller.current?.focus();
  });
  useEffect(() => void arrive(pointed?.line), [pointed]);
  useEffect(() => {
    if (current && count > 0) virtualizer.scrollToIndex(current.index, { align: 'auto' });
  }, [current, count, virtualizer]);

  const pick = async (index: number): Promise<void> => {
    const number = lineAt(index)?.number;
    setCurrent({ index });
    const row = number === undefined ? undefined : (await ask((desk) => desk.findLine(id, number)))?.row;
    setCurrent((latest) => (latest?.index === index ? { index, row } : latest));
  };
  const edit = async (index: number | undefined): Promise<void> => {
    if (index === undefined || !lineAt(index)?.editable) return;
    const text = await ask((desk) => desk.sourceText(id, index));
    if (text !== undefined) openDialog({ is: 'line', line: index, text });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) void pick(Math.max(0, Math.min(count - 1, (current?.index ?? 0) + step)));
    else if (event.key === 'Enter' || event.key === 'F2') void edit(current?.index);
    else return;
    event.preventDefault();
  };

  return (
    <section className="pane source" aria-label={t('pane-source')}>
      <div className="find-bar">
        <input
          id={LINE_INPUT}
          inputMode="numeric"
          aria-label={t('go-to-line')}
          placeholder={t('go-to-line')}
          onKeyDown={({ key, currentTarget }) => {
            const line = Number(/\d+/.exec(currentTarget.value)?.[0]);
            if (key === 'Enter' && line) updateTab(id, { pointed: { line } });
          }}
        />
        <button disabled={current?.row === undefined} onClick={() => goTo(id, { pane: 'rows', row: current?.row ?? 0, key: cursor.key })}>
          {t('show-in-grid')}
        </button>
        {result?.lines[0]?.editable && (
          <button disabled={!current} onClick={() => void edit(current?.index)}>
            {t('edit-line')}
          </button>
        )}
      </div>
      <div ref={scroller} className="source-lines" role="group" aria-label={summary.name} tabIndex={0} onKeyDown={onKeyDown}>
        <div style={{ height: count * LINE_HEIGHT }}>
          {items.map(({ index, start }) => {
            const line = lineAt(index);
            return (
              <div
                key={index}
                className="source-line"
                style={{ top: start }}
                aria-current={index === current?.index}
                onClick={() => void pick(index)}
                onDoubleClick={() => void edit(index)}
              >
                <span className="gutter">
                  {line?.severity && <Sign of={line.severity} named />}
                  {line?.number}
                </span>
                {line && <SourceText line={line} invisibles />}
              </div>
            );
          })}
        </div>
      </div>
    </section>
  );
}
