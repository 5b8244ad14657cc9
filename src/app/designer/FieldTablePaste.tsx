import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Design } from '../../protocol';
import { setDesign } from '../state/design';
import { ask } from '../state/worker';

const EXAMPLE = 'Record type\t1\t1\tAlways "D"\nBeneficiary IBAN\t2\t34\tM\nAmount\t36\t15\tN\tM\nValue date\t51\t8\tYYYYMMDD';

/** Takes the fields from the table in a bank's document. A design that is under way keeps all else. */
export function FieldTablePaste({ design }: { design?: Design }): ReactNode {
  const [text, setText] = useState('');
  const use = async (): Promise<void> => {
    const read = await ask((desk) => desk.designFromTable(text, design?.definition));
    if (read) setDesign({ ...design, ...read });
  };
  return (
    <>
      <textarea
        className="code"
        rows={5}
        aria-label={t('own-from-table')}
        placeholder={EXAMPLE}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <button disabled={!text.trim()} onClick={() => void use()}>
        {t('own-use-table')}
      </button>
    </>
  );
}
