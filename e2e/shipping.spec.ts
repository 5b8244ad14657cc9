import { expect, test } from '@playwright/test';
import { Desk, doTheMainJob, SINGLE_FILE } from './desk';
import { serveSite } from './site';

const fetchFrom = (place, address) =>
  place.evaluate(
    (to) =>
      fetch(to, { mode: 'no-cors' }).then(
        () => 'sent',
        () => 'blocked',
      ),
    address,
  );

test('the site works from a sub-path, is installable, and works with its server gone', async ({ page, context }) => {
  const site = await serveSite();
  await page.goto(site.address);
  await page.evaluate(() => navigator.serviceWorker.ready);
  const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect([errors, JSON.parse(data).display]).toEqual([[], 'standalone']);
  await site.stop();
  await page.reload();
  await doTheMainJob(new Desk(page));
});

test('the site opens again on a host that redirects /index.html', async ({ page }) => {
  const site = Object.assign(await serveSite(), { redirectsIndex: true });
  await page.goto(site.address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await site.stop();
  for (const address of [site.address, `${site.address}index.html`]) {
    await page.goto(address);
    await expect(page).toHaveTitle('Batchdesk');
  }
});

test('the site updates when asked, in each browser tab, and keeps open work', async ({ page, context }) => {
  const site = await serveSite();
  const desk = new Desk(page);
  await page.goto(site.address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await desk.openCsv(2);
  await desk.enter(1, 'amount', '1');
  await expect(desk.summary).toContainText('103.00 CZK');
  const second = new Desk(await context.newPage());
  await second.page.goto(site.address);

  site.change = (name, bytes) =>
    /^(index.html|service-worker.js)$/.test(name) ? String(bytes).replace("RELEASE = '", '$&next').replace('<title>', '$&Next ') : bytes;
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await expect(page).toHaveTitle('Batchdesk');
  await expect(second.button('Update')).toBeVisible();
  await desk.button('Update').click();
  await expect(page).toHaveTitle('Next Batchdesk');
  await expect(desk.summary).toContainText('103.00 CZK');
  await second.button('Update').click();
  await expect(second.page).toHaveTitle('Next Batchdesk');
  await site.stop();
});

test('neither the page nor its worker can send anything, hosted or from a file', async ({ page }) => {
  const site = await serveSite();
  for (const address of [site.address, SINGLE_FILE]) {
    await page.goto(address);
    await new Desk(page).openCsv(1);
    const probe = `${site.address}probe`;
    expect([await fetchFrom(page, probe), await fetchFrom(page.workers().at(-1), probe)]).toEqual(['blocked', 'blocked']);
  }
  expect(site.requests.filter((url) => url.includes('probe'))).toEqual([]);
  await site.stop();
});

test('the single file does the main job from the disk', async ({ page }) => {
  await page.goto(SINGLE_FILE);
  await doTheMainJob(new Desk(page));
});
