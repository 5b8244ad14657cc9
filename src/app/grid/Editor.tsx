import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { formatDay, phrase } from '../../messages/language';
import { t } from '../../messages/page-texts';
import { addDays, localClock } from '../../model/day';
import { parseTypedDay } from '../../model/typed';
import type { Column } from '../../protocol';
import { commitEdit, focusGrid } from '../actions/commands';
import { pressOf } from '../state/key-queue';
import { getState, setState, useStore, type Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { matches } from '../ui/format';
import { DayPicker } from './DayPicker';
import { Floating } from './Floating';
import { onEditorKey } from './keys';

function setText(text: string): void {
  const { editing } = getState();
  if (editing) setState({ editing: { ...editing, text } });
}

function choose(text: string): void {
  setText(text);
  commitEdit();
}

/** The active cell's input, with what helps in its kind of field: a list of codes, a calendar or a count of characters. */
export function Editor({ tab, column: general }: { tab: Tab; column: Column }): ReactNode {
  const { text = '', original, byTyping } = useStore((state) => state.editing) ?? {};
  // The type of payment in this row may have limits and codes of its own.
  const form = useWorkerQuery((desk) => desk.form(tab.summary.id, tab.cursor.row), [tab.summary.id, tab.cursor.row]).result;
  const column = form?.fields.find(({ key }) => key === general.key) ?? general;
  const input = useRef<HTMLTextAreaElement>(null);
  const [picked, setPicked] = useState<string>();
  useLayoutEffect(() => {
    const element = input.current;
    element?.focus({ preventScroll: true });
    element?.setSelectionRange(element.value.length, element.value.length);
    return () => void (document.activeElement === element && focusGrid());
  }, []);

  const codes = Object.entries(column.codes ?? {}).filter(
    ([code, meaning]) => text === original || matches(`${code} ${phrase(meaning)}`, text),
  );
  const day = column.kind === 'date' ? parseTypedDay(text) : undefined;
  const length = [...text.trim()].length;

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (picked !== undefined && (event.key === 'Enter' || event.key === 'Tab')) setText(picked);
    if (step && codes.length > 0) {
      const at = codes.findIndex(([code]) => code === (picked ?? text));
      setPicked(codes.at(at < 0 ? Math.min(0, step) : (at + step) % codes.length)?.[0]);
    } else if (step && column.kind === 'date' && !byTyping) setText(formatDay(day ? addDays(day, step) : localClock().today));
    else if (event.key === 'Enter' && event.altKey) setText(`${text}\n`);
    else if (!onEditorKey(pressOf(event))) return;
    event.preventDefault();
  };

  return (
    <>
      <textarea
        ref={input}
        className="editor"
        rows={1}
        wrap="off"
        spellCheck={false}
        aria-label={column.label}
        aria-controls={codes.length > 0 ? 'codes' : undefined}
        aria-activedescendant={picked === undefined ? undefined : `code-${picked}`}
        value={text}
        onChange={(event) => {
          setPicked(undefined);
          setText(event.target.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => document.hasFocus() && commitEdit()}
        onMouseDown={(event) => event.stopPropagation()}
        onDoubleClick={(event) => event.stopPropagation()}
      />
      {codes.length > 0 ? (
        <Floating id="codes" className="codes" role="listbox" aria-label={column.label} tabIndex={0}>
          {codes.map(([code, meaning]) => (
            <div
              key={code}
              id={`code-${code}`}
              role="option"
              aria-selected={code === (picked ?? text)}
              ref={code === picked ? (option) => option?.scrollIntoView({ block: 'nearest' }) : undefined}
              onClick={() => choose(code)}
            >
              <strong>{code}</strong> {meaning !== code && phrase(meaning)}
            </div>
          ))}
        </Floating>
      ) : column.kind === 'date' ? (
        <Floating>
          <DayPicker tab={tab} chosen={day} choose={choose} />
        </Floating>
      ) : (
        column.max !== undefined &&
        column.kind !== 'amount' && (
          <Floating className={`counter ${length > column.max ? 'error' : ''}`}>{t('length-of', { length, max: column.max })}</Floating>
        )
      )}
    </>
  );
}
