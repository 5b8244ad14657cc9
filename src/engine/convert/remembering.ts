import type { RoleCodec } from '../../model/layout';
import type { Payment, Role } from '../../model/payment';

/** A codec that has been asked so often writes something of each row's own, and watching it would only slow it. */
const MOST_WATCHED = 50;

/** A codec's `write` for payments that have the same roles. It is asked again only when a role that it looked at has another value. */
export function remembering(codec: RoleCodec): RoleCodec['write'] {
  let last: { seen: { role: Role; value: string | undefined }[]; written: ReturnType<RoleCodec['write']> } | undefined;
  let watched = 0;
  return (payment) => {
    if (watched === MOST_WATCHED) return codec.write(payment);
    if (last?.seen.every(({ role, value }) => payment[role] === value)) return last.written;
    watched++;
    const roles = new Set<Role>();
    const get = (_payment: Payment, role: Role): string | undefined => {
      if (role in payment) roles.add(role);
      return payment[role];
    };
    const written = codec.write(new Proxy(payment, { get }));
    last = { seen: [...roles].map((role) => ({ role, value: payment[role] })), written };
    return written;
  };
}
