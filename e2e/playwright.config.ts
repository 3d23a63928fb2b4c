import { defineConfig } from '@playwright/test';
import { findBrowser } from '../scripts/tools.js';

const port = Number(process.env.PORT ?? 4380);

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // These only end a test that hangs. No test relies on being quick.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    launchOptions: { executablePath: findBrowser(), args: ['--disable-quic'] },
  },
  webServer: { command: `node ../dist/cli/main.js --port ${port}`, url: `http://127.0.0.1:${port}/` },
});
