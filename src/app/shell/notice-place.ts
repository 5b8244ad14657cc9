/** Puts the notices in the open dialog, or else on the page. They stay put otherwise, since moving them would lose the focus. */
export function placeNotices(host: HTMLElement, page: Document): void {
  const place = page.querySelector('dialog[open]') ?? page.body;
  if (host.parentElement !== place) place.append(host);
}
