// Runs the unit tests and the browser tests, and with --all the static checks too. Each check and each test counts once.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { z } from 'zod';
import { findFirefox, installChromium, installFirefox } from './browser';

const CHECKS = ['lint', 'lint:format', 'lint:types', 'lint:imports', 'lint:docs', 'lint:translations'];
const VITEST_REPORT = z.object({ numPassedTests: z.number(), numFailedTests: z.number() });
const PLAYWRIGHT_REPORT = z.object({ stats: z.object({ expected: z.number(), unexpected: z.number(), flaky: z.number() }) });

const total = { passed: 0, failed: 0 };

function succeeds(command: string): boolean {
  console.log(`\n$ ${command}`);
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

function runTests(command: string, report: string, count: (json: unknown) => typeof total): void {
  rmSync(report, { force: true });
  const ok = succeeds(command);
  const { passed, failed } = existsSync(report) ? count(JSON.parse(readFileSync(report, 'utf8'))) : { passed: 0, failed: 0 };
  total.passed += passed;
  // A run can fail with no failed test, as when a file does not load.
  total.failed += ok ? failed : Math.max(failed, 1);
}

for (const script of [...(process.argv.includes('--all') ? CHECKS : []), 'build'])
  total[succeeds(`npm run --silent ${script}`) ? 'passed' : 'failed']++;

runTests('npx vitest run --reporter=dot --reporter=json --outputFile=test-results/unit.json', 'test-results/unit.json', (json) => {
  const { numPassedTests, numFailedTests } = VITEST_REPORT.parse(json);
  return { passed: numPassedTests, failed: numFailedTests };
});

installChromium();
installFirefox();
if (!findFirefox()) {
  console.log('No Firefox was found, so its tests are skipped. Install it, or name it in BATCHDESK_FIREFOX.');
  if (process.argv.includes('--all')) total.failed++;
}
runTests('npx playwright test', 'test-results/browser.json', (json) => {
  const { expected, unexpected, flaky } = PLAYWRIGHT_REPORT.parse(json).stats;
  return { passed: expected, failed: unexpected + flaky };
});

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 ? 0 : 1;
