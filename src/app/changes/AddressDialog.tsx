import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Address, AddressLine } from '../../protocol';
import { focusGrid, run } from '../actions/commands';
import { closeDialog, type Dialog } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { Modal } from '../ui/Modal';
import { Sign } from '../ui/Sign';

const PARTS = ['street', 'building', 'postcode', 'town', 'country', 'lines'] as const;

const inOneLine = (address: Address): Address => ({ ...address, lines: address.lines.replaceAll('\n', ', ') });

const asWritten = ({ street, building, lines, postcode, town, country }: Address): string =>
  [`${street} ${building}`, lines, `${postcode} ${town}`, country]
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');

function AddressRow({ line, typed, type }: { line: AddressLine; typed?: Address; type(address: Address): void }): ReactNode {
  const { where, name, stated, parts } = line;
  const address = typed ?? inOneLine(parts ?? stated);
  return (
    <tr>
      <th scope="row">
        {name}
        <small className="quiet">{where}</small>
      </th>
      <td className="text">
        {asWritten(stated)}
        {!parts && !typed && (
          <small className="warning">
            <Sign of="warning" />
            {t('address-left')}
          </small>
        )}
        {parts && !stated.country && !typed && <small className="quiet">{t('address-country-found')}</small>}
      </td>
      {PARTS.map((part) => (
        <td key={part} className={part}>
          <input
            aria-label={`${t(`address-${part}`)}, ${where}`}
            value={address[part]}
            onChange={(event) => type({ ...address, [part]: event.target.value })}
          />
        </td>
      ))}
    </tr>
  );
}

/** Addresses in lines, each beside the parts that it would be split into. */
export function AddressDialog({ id, scope, splits: first }: Extract<Dialog, { is: 'addresses' }>): ReactNode {
  const [hybrid, setHybrid] = useState(false);
  const [typed, setTyped] = useState<Readonly<Record<string, Address>>>({});
  const inHybrid = useWorkerQuery(async (desk) => (hybrid ? desk.addressSplits(id, { scope, hybrid }) : undefined), [hybrid]).result;
  const { lines, count, left } = (hybrid && inHybrid) || first;
  const stillLeft = left - lines.filter((line) => !line.parts && typed[line.id]).length;
  const apply = (): void => {
    closeDialog();
    void run({ do: 'split-addresses', split: { scope, hybrid }, typed }).then(focusGrid);
  };
  const action = (
    <button className="primary" data-autofocus disabled={stillLeft === count} onClick={apply}>
      {t('apply-changes', { count: count - stillLeft })}
    </button>
  );
  return (
    <Modal title={t('split-addresses')} size="full" actions={action}>
      <div className="detail addresses">
        <p>{t('split-addresses-lead')}</p>
        <label className="check">
          <input type="checkbox" checked={hybrid} onChange={(event) => setHybrid(event.target.checked)} />
          {t('address-hybrid')}
        </label>
        {stillLeft > 0 && (
          <p className="warning">
            <Sign of="warning" />
            {t('addresses-left', { left: stillLeft, all: count })}
          </p>
        )}
        <table className="list">
          <thead>
            <tr>
              <th>{t('where')}</th>
              <th>{t('before')}</th>
              {PARTS.map((part) => (
                <th key={part}>{t(`address-${part}`)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines.map((line) => (
              <AddressRow key={line.id} line={line} typed={typed[line.id]} type={(address) => setTyped({ ...typed, [line.id]: address })} />
            ))}
          </tbody>
        </table>
        {count > lines.length && <p className="quiet">{t('and-more', { count: count - lines.length })}</p>}
      </div>
    </Modal>
  );
}
