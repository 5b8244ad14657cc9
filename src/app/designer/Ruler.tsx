import { useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { startsOf, type FieldDefinition } from '../../model/definition';
import { withEdgeAdded, withEdgeMoved, withEdgeRemoved } from './edges';

interface RulerProps {
  lines: readonly string[];
  fields: readonly FieldDefinition[];
  change(fields: readonly FieldDefinition[]): void;
}

const STEP = 10;
const MOST_POSITIONS = 4000;

/** The sample's lines under a scale, with an edge to drag at the end of each field. */
export function Ruler({ lines, fields, change }: RulerProps): ReactNode {
  const sheet = useRef<HTMLDivElement>(null);
  const [starts, [sample = '']] = [startsOf(fields), lines];
  const ends = fields.map(({ width = 0 }, index) => (starts[index] ?? 0) + width);
  const length = Math.min(MOST_POSITIONS, Math.max(0, ...ends, ...lines.map((line) => line.length)) + STEP);
  const scale = Array.from({ length: Math.floor(length / STEP) }, (_, index) => String((index + 1) * STEP).padStart(STEP, '·')).join('');

  function positionOf({ clientX }: MouseEvent): number {
    const { left = 0, width = 1 } = sheet.current?.getBoundingClientRect() ?? {};
    return Math.round(((clientX - left) / width) * length);
  }

  function onKey(event: KeyboardEvent, index: number): void {
    const step = event.key === 'ArrowLeft' ? -1 : event.key === 'ArrowRight' ? 1 : 0;
    if (step !== 0) change(withEdgeMoved(fields, index, (ends[index] ?? 0) + step, sample));
    else if (event.key === 'Delete') change(withEdgeRemoved(fields, index, sample));
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div className="scrolls ruler-frame">
        <div ref={sheet} className="ruler" style={{ width: `${length}ch` }}>
          {fields.map(({ label, width = 0 }, index) => (
            <div key={index} className="ruler-field" style={{ left: `${starts[index]}ch`, width: `${width}ch` }}>
              <span title={label}>{label}</span>
            </div>
          ))}
          <pre onClick={(event) => change(withEdgeAdded(fields, positionOf(event), t('own-new-field'), sample))}>
            <span className="quiet" aria-hidden>
              {scale}
            </span>
            {lines.map((line) => `\n${line.replace(/[\p{C}\s]/gu, ' ')}`).join('')}
          </pre>
          {fields.map(({ label }, index) => (
            <div
              key={index}
              className="ruler-edge"
              style={{ left: `${ends[index]}ch` }}
              role="slider"
              tabIndex={0}
              aria-label={t('own-edge', { label })}
              aria-valuemin={(starts[index] ?? 0) + 1}
              aria-valuemax={(ends[index + 1] ?? length) - 1}
              aria-valuenow={ends[index]}
              onKeyDown={(event) => onKey(event, index)}
              onDoubleClick={() => change(withEdgeRemoved(fields, index, sample))}
              onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
              onPointerMove={(event) => {
                const isDragged = event.currentTarget.hasPointerCapture(event.pointerId) && positionOf(event) !== ends[index];
                if (isDragged) change(withEdgeMoved(fields, index, positionOf(event), sample));
              }}
            />
          ))}
        </div>
      </div>
      <p className="quiet">{t('own-ruler-note')}</p>
    </>
  );
}
