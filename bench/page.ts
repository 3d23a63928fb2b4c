// The production build in Chromium: what it loads, and what a keystroke costs.
import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { editorOn } from '../e2e/support/page';
import { LATEST } from '../src/catalog/releases';
import { largeProject } from '../src/testing/models';
import { onDisk } from './disk';
import { quantile, report } from './figures';

const COM = 'FW_COM_BUFFER_MAX_SIZE';
const kilobytes = (names) =>
  names.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/assets/${name}`)).length, 0) / 1000;
const scripts = () => readdirSync('dist/assets').filter((name) => name.endsWith('.js'));
const isMonaco = (name) => /^(editors|editor\.worker|editorWeb|cpp|ini)/.test(name);

export async function weights(newPage) {
  const page = await newPage();
  const loaded = new Set();
  page.on('request', (request) => loaded.add(request.url().split('/').at(-1)));
  const editor = editorOn(page);
  await editor.start(LATEST);
  await editor.set('FW_LOG_STRING_MAX_SIZE', '2000');
  await expect(editor.findings).toContainText('does not fit');
  await page.close();
  const form = scripts().filter((name) => loaded.has(name) && !isMonaco(name));
  report('The form with its rules, gzipped', kilobytes(form), 'kB', { most: 340 });
  report('Monaco and its worker, gzipped', kilobytes(scripts().filter(isMonaco)), 'kB', { most: 1100 });
}

/** A quick typist, who never pauses. */
const BETWEEN_KEYS_MS = 80;
/** A digit and a backspace in turn. In the com buffer that is 51, which has errors, and 510 to 519, which have none. */
const KEYS = Array.from({ length: 200 }, (_, at) => (at % 2 === 0 ? String((at / 2 + 1) % 10) : 'Backspace'));

/** Opens the project in `root`, or else the latest release, waits for Monaco, and types 51 into the com buffer. */
async function typingIn(newPage, root?) {
  const page = await newPage();
  const editor = editorOn(page);
  if (root) {
    await page.goto('./');
    await page.getByLabel('Import a folder').setInputFiles(root);
    await page.locator('.story').waitFor();
  } else await editor.start(LATEST);
  await editor.goTo('Buffers');
  const field = editor.row(COM).getByRole('textbox');
  await field.fill('51');
  await expect(editor.source).toContainText('constant');
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  return { page, field, session: await page.context().newCDPSession(page) };
}

/** The browser reports no time below this, which is about one frame. */
const ONE_FRAME_MS = 16;

/** For each key, the browser's own time from its event until the next frame is on the screen (Event Timing). */
async function keyToFrame(page, field) {
  await field.evaluate((input, durationThreshold) => {
    const times = (window.keyTimes = new Map());
    window.keyObserver?.disconnect();
    window.keyObserver = new PerformanceObserver((list) => {
      for (const { interactionId: key, duration } of list.getEntries())
        if (key) times.set(key, Math.max(duration, times.get(key) ?? 0));
    });
    window.keyObserver.observe({ type: 'event', durationThreshold });
    input.focus();
  }, ONE_FRAME_MS);
  for (const key of KEYS) {
    await page.keyboard.press(key);
    await page.waitForTimeout(BETWEEN_KEYS_MS);
  }
  const times = await page.evaluate(() => [...window.keyTimes.values()]);
  return KEYS.map((_, index) => times[index] ?? ONE_FRAME_MS);
}

/** From now on, notes how long each key waits for the frame that shows its count of findings. */
const watchCount = (page) =>
  page
    .getByRole('region', { name: 'Findings' })
    .getByRole('status')
    .evaluate((count) => {
      const keys = [];
      window.countTimes = [];
      addEventListener('keydown', ({ timeStamp }) => keys.push(timeStamp));
      new MutationObserver(() => {
        const counted = keys.splice(0);
        const note = () => window.countTimes.push(...counted.map((start) => performance.now() - start));
        requestAnimationFrame(() => setTimeout(note));
      }).observe(count, { subtree: true, childList: true, characterData: true });
    });

async function keysIn(newPage, root?) {
  const { page, field, session } = await typingIn(newPage, root);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<input id="bare" style="position: fixed; top: 0; z-index: 999">'),
  );
  const bare = await keyToFrame(page, page.locator('#bare'));
  await watchCount(page);
  const ours = await keyToFrame(page, field);
  await page.waitForTimeout(1000);
  const counted = await page.evaluate(() => window.countTimes);
  const counts = KEYS.map((_, index) => counted[index] ?? Infinity);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const slowed = await keyToFrame(page, field);
  await page.close();
  const [bareHigh, oursHigh, slowedHigh] = [bare, ours, slowed].map((times) => quantile(times, 0.95));
  report('Key to frame in a bare input, 95th percentile', bareHigh, 'ms');
  report('Key to frame in the com buffer, 95th percentile', oursHigh, 'ms');
  report('  over the bare input', oursHigh / bareHigh, '×', { most: 1.5 });
  report('  with the processor slowed 4 times', slowedHigh, 'ms', { most: 100 });
  report('Key to the count of findings, 95th percentile', quantile(counts, 0.95), 'ms', { most: 150 });
}

export const keystrokes = (newPage) => keysIn(newPage);

/** The model is as large as that of a real CubeSat. */
export async function keystrokesWithModel(newPage) {
  const root = onDisk(largeProject(1.6));
  console.log('With a model open:');
  await keysIn(newPage, root);
  rmSync(root, { recursive: true });
}

export async function memory(newPage) {
  const { page, field, session } = await typingIn(newPage);
  const heaps = [];
  for (let round = 0; round < 2; round++) {
    for (let edit = 0; edit < 1000; edit++) {
      await field.fill(String(300 + (edit % 600)));
      await field.blur();
    }
    await session.send('HeapProfiler.collectGarbage');
    heaps.push((await session.send('Runtime.getHeapUsage')).usedSize / 1e6);
  }
  report('Heap after 1,000 edits', heaps[0], 'MB');
  report('Its growth over the next 1,000', heaps[1] - heaps[0], 'MB', { most: 2 });
  await page.close();
}
