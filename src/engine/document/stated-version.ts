import type { BankDocument } from './document';

/** The version that an ISO 20022 order names, where that is not the one which its layout writes. */
export const statedVersionOf = ({ layout, storage }: BankDocument): { name: string; isVariant: boolean } | undefined =>
  layout.edition?.otherVersionIn?.(storage.codec.text ?? '');

/** A title of the document's layout, in any language, with the version that the file names. */
export function withStatedVersion(title: string, document: BankDocument): string {
  const [stated, own] = [statedVersionOf(document), document.layout.edition?.message.id];
  return stated && own ? title.replace(own, stated.name) : title;
}
