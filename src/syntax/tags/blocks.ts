import type { Values } from '../../model/record';
import { filled } from '../lines';

/** The fields that a message has in its header blocks: two BICs. A new message gets blocks when both are known. */
export const BLOCK_KEYS = ['sender', 'receiver'] as const;

// An address is a BIC with a terminal's letter before the branch.
const OWN_ADDRESS = /(\{1:F01)(\w{8})\w(\w{3})/;
const OTHER_ADDRESS = /(\{2:(?:I\d{3}|O\d{13}))(\w{8})\w(\w{3})/;

/** The first block names whoever holds the message, which in a delivered one is the receiver. */
const addressesIn = (blocks: string): [sender: RegExp, receiver: RegExp] =>
  blocks.includes('{2:O') ? [OTHER_ADDRESS, OWN_ADDRESS] : [OWN_ADDRESS, OTHER_ADDRESS];

export const hasBlocks = (values: Values): boolean => BLOCK_KEYS.every((key) => values[key]);

export const messageTypeIn = (text: string): string | undefined => /\{2:[IO](\d{3})/.exec(text)?.[1];

export function readBlocks(blocks: string): Values {
  const [sender, receiver] = addressesIn(blocks).map((address) => {
    const [, , bank = '', branch = ''] = address.exec(blocks) ?? [];
    return /^XX[XN]$/.test(branch) ? bank : bank + branch;
  });
  return filled({ sender, receiver });
}

/** The blocks with these values. Those that the file had keep all else, such as the session number and the user's block. */
export function writeBlocks(type: string, values: Values, previous: string, lineEnd: string): string {
  if (!hasBlocks(values)) return previous;
  const [sender, receiver] = BLOCK_KEYS.map((key, index) => {
    const bic = (values[key] ?? '').padEnd(11, 'X');
    return bic.slice(0, 8) + (index === 0 ? 'A' : 'X') + bic.slice(8);
  });
  if (!previous.includes('{4:')) return `{1:F01${sender}0000000000}{2:I${type}${receiver}N}{4:${lineEnd}`;
  const [ofSender, ofReceiver] = addressesIn(previous);
  return previous.replace(ofSender, (_, start) => start + sender).replace(ofReceiver, (_, start) => start + receiver);
}
