// The production build in Chromium: what it loads, and what a keystroke costs.
import { readFileSync, readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { editorOn } from '../e2e/support/page';
import { median, quantile, report } from './figures';

const COM = 'FW_COM_BUFFER_MAX_SIZE';
const kilobytes = (names) =>
  names.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/assets/${name}`)).length, 0) / 1000;
const scripts = () => readdirSync('dist/assets').filter((name) => name.endsWith('.js'));
const isMonaco = (name) => /^(editors|editor\.worker|editorWeb|cpp|ini)/.test(name);

export async function weights(newPage) {
  const first = scripts().filter((name) => readFileSync('dist/index.html', 'utf8').includes(name));
  // With every other script held back, an edit must still reach the file.
  const bare = await newPage();
  await bare.route(
    '**/*.js',
    (route) => first.some((name) => route.request().url().endsWith(name)) && route.continue(),
  );
  await editorOn(bare).start('v4.2');
  await editorOn(bare).row('HealthPingPorts').getByRole('textbox').fill('77');
  await expect(bare.locator('.plain-text')).toContainText('HealthPingPorts = 77');
  await bare.close();
  report('Script for a usable form, gzipped', kilobytes(first), 'kB', { most: 180 });

  const page = await newPage();
  const loaded = new Set();
  page.on('request', (request) => loaded.add(request.url().split('/').at(-1)));
  await editorOn(page).start('v4.2');
  await expect(editorOn(page).findings).toContainText('0 errors');
  await page.close();
  report(
    'With the rules and export, which follow at once',
    kilobytes(scripts().filter((name) => loaded.has(name) && !isMonaco(name))),
    'kB',
  );
  report('Monaco and its worker, gzipped', kilobytes(scripts().filter(isMonaco)), 'kB', { most: 1100 });
}

/** The script time of each of 400 keystrokes, until the frame after it. They are a digit and a backspace in turn. */
async function typingTimes(page, metric) {
  const times = [];
  for (let stroke = 0; stroke < 400; stroke++) {
    const before = await metric('ScriptDuration');
    await page.keyboard.press(stroke % 2 === 0 ? String((stroke / 2) % 10) : 'Backspace');
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    times.push(1000 * ((await metric('ScriptDuration')) - before));
  }
  return times;
}

/** The largest release, with Monaco loaded and 51 typed into a field. */
async function typingIn(newPage, section, fieldOf) {
  const page = await newPage();
  const editor = editorOn(page);
  await editor.start('v4.2');
  await editor.goTo(section);
  const field = fieldOf(page, editor);
  await field.fill('51');
  await expect(editor.source).toContainText('constant');
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (wanted) =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
  return { page, field, session, metric };
}

const setting = (id) => (_, editor) => editor.row(id).getByRole('textbox');

export async function keystrokes(newPage) {
  const cases = [
    ['a plain field, for scale', 'Overview', (page) => page.getByPlaceholder('NAME or NAME=VALUE'), {}],
    ['a port count', 'Port counts', setting('HealthPingPorts'), { most: 8 }],
    // Errors come and go, and the derived sizes and the packets all follow.
    ['the com buffer', 'Buffers', setting(COM), { most: 8 }],
  ];
  for (const [title, section, fieldOf, budget] of cases) {
    const { page, metric } = await typingIn(newPage, section, fieldOf);
    const times = await typingTimes(page, metric);
    report(`A keystroke in ${title}: median`, median(times), 'ms');
    report('  95th percentile', quantile(times, 0.95), 'ms', budget);
    await page.close();
  }
}

export async function memory(newPage) {
  const { page, field, session, metric } = await typingIn(newPage, 'Buffers', setting(COM));
  const heaps = [];
  for (let round = 0; round < 2; round++) {
    for (let edit = 0; edit < 1000; edit++) {
      await field.fill(String(300 + (edit % 600)));
      await field.blur();
    }
    await session.send('HeapProfiler.collectGarbage');
    heaps.push((await metric('JSHeapUsedSize')) / 1e6);
  }
  report('Heap after 1,000 edits', heaps[0], 'MB');
  report('Its growth over the next 1,000', heaps[1] - heaps[0], 'MB', { most: 2 });
  await page.close();
}
