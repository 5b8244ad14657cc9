import { useEffect, useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { openFiles } from '../actions/tabs';
import { FILE_INPUT } from '../state/file-input';

/** The page's one file input, and the whole window as a place to drop files. */
export function FileDrop(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') void openFiles(event.dataTransfer.files);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <>
      <input
        id={FILE_INPUT}
        className="unseen"
        type="file"
        multiple
        tabIndex={-1}
        aria-label={t('open-files')}
        onChange={({ target }) => {
          void openFiles(target.files ?? []);
          target.value = '';
        }}
      />
      {isOver && <div className="drop-veil">{t('drop-now')}</div>}
    </>
  );
}
