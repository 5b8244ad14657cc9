import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The Chromium named in BATCHDESK_CHROMIUM, else one on PATH, else Playwright's own. */
export function findChromium(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.BATCHDESK_CHROMIUM ?? '', ...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

export function installChromium(): void {
  const asRoot = process.getuid?.() === 0 ? '' : 'sudo -n ';
  const ways = [
    { command: 'npx playwright install --with-deps --no-shell chromium', minutes: 4 },
    { command: `${asRoot}apt-get update -qq && ${asRoot}apt-get install -y -qq chromium fonts-dejavu-core`, minutes: 10 },
  ];
  for (const { command, minutes } of ways) {
    if (findChromium()) return;
    console.log(`No Chromium yet. Trying: ${command}`);
    spawnSync(command, { shell: true, stdio: ['ignore', 'ignore', 'inherit'], timeout: minutes * 60_000 });
  }
}
