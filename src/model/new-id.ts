/** `crypto.randomUUID` is missing where the site is served without HTTPS. */
export const newId = (): string => Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-');
