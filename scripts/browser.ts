import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const CHROMIUMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const FIREFOXES = ['firefox-esr', 'firefox'];
const FIREFOX_PLACES = ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'];

const onPath = (names: readonly string[]): string[] =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** The Chromium named in BATCHDESK_CHROMIUM, else one on PATH, else Playwright's own. */
export const findChromium = (): string | undefined =>
  [process.env.BATCHDESK_CHROMIUM ?? '', ...onPath(CHROMIUMS), chromium.executablePath()].find((path) => existsSync(path));

/** The Firefox named in BATCHDESK_FIREFOX, else the system's. Playwright's own is patched, and so not what users have. */
export const findFirefox = (): string | undefined =>
  [process.env.BATCHDESK_FIREFOX ?? '', ...onPath(FIREFOXES), ...FIREFOX_PLACES].find((path) => existsSync(path));

function systemInstall(packages: string): string {
  const asRoot = process.getuid?.() === 0 ? '' : 'sudo -n ';
  return `${asRoot}apt-get update -qq && ${asRoot}apt-get install -y -qq ${packages}`;
}

function install(name: string, find: () => string | undefined, ways: readonly { command: string; minutes: number }[]): void {
  for (const { command, minutes } of ways) {
    if (find()) return;
    console.log(`No ${name} yet. Trying: ${command}`);
    spawnSync(command, { shell: true, stdio: ['ignore', 'ignore', 'inherit'], timeout: minutes * 60_000 });
  }
}

export const installChromium = (): void =>
  install('Chromium', findChromium, [
    { command: 'npx playwright install --with-deps --no-shell chromium', minutes: 4 },
    { command: systemInstall('chromium fonts-dejavu-core'), minutes: 10 },
  ]);

export const installFirefox = (): void => install('Firefox', findFirefox, [{ command: systemInstall('firefox-esr'), minutes: 10 }]);
