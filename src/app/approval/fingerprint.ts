export interface Fingerprint {
  name: string;
  sha256: string;
}

/** A browser hashes only for a page that comes from the disk or over HTTPS. */
export const fingerprintsOf = (files: readonly { name: string; blob: Blob }[]): Promise<Fingerprint[]> =>
  Promise.all(
    (isSecureContext ? files : []).map(async ({ name, blob }) => {
      const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', await blob.arrayBuffer()));
      return { name, sha256: Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') };
    }),
  );
