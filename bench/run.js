// Measures the production build against its budgets. Name parts to run only those: npm run bench -- keystrokes
import { chromium } from '@playwright/test';
import { build, preview } from 'vite';
import { FPP, findBrowser } from '../scripts/tools.js';

const FILES = ['engine', 'cmake', 'page', 'opening', 'model'];
const outDir = 'node_modules/.cache/bench';
await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  build: {
    ssr: true,
    outDir,
    rolldownOptions: {
      input: FILES.map((name) => `bench/${name}.ts`),
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
    },
  },
});
const parts = Object.assign({}, ...(await Promise.all(FILES.map((name) => import(`../${outDir}/${name}.mjs`)))));

const server = await preview({ configFile: false, preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch({ executablePath: findBrowser() });
const newPage = () =>
  browser.newPage({
    baseURL: server.resolvedUrls.local[0],
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts))
    await parts[name](newPage, { FPP });
} finally {
  await browser.close();
  await server.close();
}
