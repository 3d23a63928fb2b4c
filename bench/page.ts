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

/** Long enough for all that follows a key, and shorter than a pause. */
const BETWEEN_KEYS_MS = 80;
const PAUSE_MS = 500;

/** The script time of an action and of what follows it. The wait is outside the page, and so adds none. */
async function scriptTime({ page, metric }, act, wait) {
  const before = await metric('ScriptDuration');
  await act();
  await page.waitForTimeout(wait);
  return 1000 * ((await metric('ScriptDuration')) - before);
}

/** A digit and a backspace in turn. */
const LONG_RUN = Array.from({ length: 400 }, (_, at) => (at % 2 === 0 ? String((at / 2 + 1) % 10) : 'Backspace'));
/** It never returns to the text that it starts from, which would need no reading or checking. */
const SHORT_BURST = ['1', '2', 'Backspace', '3', 'Backspace'];

async function typingTimes(typing, keys) {
  const times = [];
  for (const key of keys) times.push(await scriptTime(typing, () => typing.page.keyboard.press(key), BETWEEN_KEYS_MS));
  return times;
}

function reportTimes(title, times, budget?) {
  report(`${title}: median`, median(times), 'ms');
  report('  95th percentile', quantile(times, 0.95), 'ms', budget);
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
    // The findings change with each key, and the derived sizes and the packets all follow.
    ['the com buffer', 'Buffers', setting(COM), { most: 8 }],
  ];
  for (const [title, section, fieldOf, budget] of cases) {
    const typing = await typingIn(newPage, section, fieldOf);
    reportTimes(`A keystroke in ${title}`, await typingTimes(typing, LONG_RUN), budget);
    await typing.page.close();
  }
}

/** A short burst in every third field of every section, each followed by a pause. */
export async function everyField(newPage) {
  const typing = await typingIn(newPage, 'Port counts', setting('HealthPingPorts'));
  const { page } = typing;
  const [keys, pauses] = [[], []];
  for (const section of await page.getByRole('navigation').getByRole('list').last().getByRole('link').all()) {
    await section.click();
    const fields = await page.locator('.row input[type=text]:enabled:not([readonly])').all();
    for (const field of fields.filter((_, index) => index % 3 === 0)) {
      await field.press('End');
      await page.waitForTimeout(PAUSE_MS);
      keys.push(...(await typingTimes(typing, SHORT_BURST)));
      pauses.push(await scriptTime(typing, () => undefined, PAUSE_MS));
      await field.press('Escape');
    }
  }
  reportTimes(`A keystroke in any of ${pauses.length} fields`, keys, { most: 8 });
  reportTimes('The pause after typing in them', pauses);
  await page.close();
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
