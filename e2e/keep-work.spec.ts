import { unzipSync } from 'fflate';
import { editorOn, expect, stopTheClock, storeProject, storedProject, test } from './support/page';

const COM = 'FW_COM_BUFFER_MAX_SIZE';

const storedText = async (page) => (await storedProject(page)).files.map(({ text }) => text).join('\n');

async function typeWithoutPause(page, editor) {
  await editor.start();
  await (await editor.find(COM)).selectText();
  await stopTheClock(page);
  await page.keyboard.type('4096');
}

test('a reload keeps the project and a half-typed field', async ({ page, editor }) => {
  await editor.start();
  await editor.set('HealthPingPorts', '3 +');
  await editor.set(COM, '300');
  await page.reload();
  await expect(await editor.find(COM)).toHaveValue('300');
  await expect(await editor.find('HealthPingPorts')).toHaveValue('3 +');
});

for (const [how, leave] of Object.entries({
  reloading: (page) => page.reload(),
  // A person's close runs `beforeunload`. A plain `close()` skips it, and drops a busy page as a crash would.
  'closing the tab': (page) => Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]),
})) {
  test(`${how} before any pause in the typing keeps the last key`, async ({ page, context, editor }) => {
    await typeWithoutPause(page, editor);
    await leave(page);
    await context.clock.resume();
    const next = await context.newPage();
    await next.goto('./');
    await expect(await editorOn(next).find(COM)).toHaveValue('4096');
  });
}

test('hiding the tab before any pause in the typing saves the last key', async ({ page, editor }) => {
  await typeWithoutPause(page, editor);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect.poll(() => storedText(page)).toContain(`${COM} 4096`);
});

test('a crash keeps the project', async ({ page, context, editor }) => {
  await editor.start();
  await editor.set(COM, '300');
  await expect(editor.source).toContainText(/SIZE.300/);
  const session = await context.newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => undefined)]);
  const next = await context.newPage();
  await next.goto('./');
  await expect(await editorOn(next).find(COM)).toHaveValue('300');
});

test('New project starts over, and the closed one can be reopened even after a reload', async ({ page, editor }) => {
  await editor.start();
  await editor.set(COM, '300');
  await page.getByRole('button', { name: 'New project' }).click();
  await page.reload();
  await page.getByRole('button', { name: /Reopen the project/ }).click();
  await expect(await editor.find(COM)).toHaveValue('300');
});

test('two tabs do not overwrite each other unasked', async ({ page, context, editor }) => {
  await editor.start();
  const second = await context.newPage();
  await second.goto('./');
  await editorOn(second).set(COM, '400');
  await expect(page.getByRole('alert').filter({ hasText: 'another tab' })).toBeVisible();
  await editor.set(COM, '300');
  await second.reload();
  await expect(await editorOn(second).find(COM)).toHaveValue('400');

  await page.getByRole('button', { name: 'Keep this tab’s version' }).click();
  await second.getByRole('button', { name: 'Load the other tab’s version' }).click();
  await expect(await editorOn(second).find(COM)).toHaveValue('300');
  await expect(page.getByRole('alert').filter({ hasText: 'another tab' })).toHaveCount(0);
});

for (const [state, sabotage] of Object.entries({
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  blocked: () => {
    const refuse = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['localStorage', 'indexedDB']) Object.defineProperty(window, name, { get: refuse });
  },
})) {
  test(`storage that is ${state} is reported, and the editor goes on`, async ({ page, editor }) => {
    await page.addInitScript(sabotage);
    await editor.start();
    await editor.set(COM, '300');
    await expect(page.getByRole('alert').filter({ hasText: 'storage' })).toContainText(`is ${state}`);
    expect(await editor.bundled('FpConfig.hpp')).toContain(`${COM} 300`);
  });
}

test('saved data that cannot be read is kept for download, through new work', async ({ page, editor }) => {
  await editor.start();
  await storeProject(page, { format: 99, precious: 'years of work' });
  await page.reload();
  await editor.start();
  await page.reload();
  expect(String(await editor.save('Download the saved data'))).toContain('years of work');
});

test('a project saved in format 1 opens whole', async ({ page, editor }) => {
  const content = (size) => ({ text: `#define ${COM} ${size}\r\n`, encoding: { charset: 'utf-8', bom: true } });
  const file = { path: 'FpConfig.hpp', origin: 'imported', ...content(200), original: content(100) };
  await editor.start();
  await storeProject(page, {
    format: 1,
    project: { release: 'v1.5', releaseChosen: true, files: [file], flags: ['BIG=1'], wordSize: 64 },
    drafts: {},
  });
  await page.reload();
  await editor.goTo('Overview');
  await expect(page.getByText('-DBIG=1')).toBeVisible();
  expect(await editor.save('Download FpConfig.hpp')).toEqual(Buffer.from(`\uFEFF${content(200).text}`));
});

test('a rendering fault leaves a way to download the files', async ({ page, editor }) => {
  await editor.start();
  await editor.set(COM, '300');
  await page.evaluate(() => {
    const create = document.createElement.bind(document);
    document.createElement = (tag) => (tag === 'h3' ? undefined : create(tag));
  });
  await editor.goTo('Time');
  await expect(page.getByRole('heading', { name: 'The editor ran into a fault' })).toBeVisible();
  expect(Buffer.from(unzipSync(await editor.save('Download the files'))['config/FpConfig.hpp']).toString()).toContain(
    `${COM} 300`,
  );
});

test('if the part that makes a zip cannot be fetched, the changed files still come out', async ({ page, editor }) => {
  await editor.start();
  await editor.set('HealthPingPorts', '40');
  await page.route('**/assets/zip-*.js', (route) => route.abort());
  await page.getByRole('button', { name: 'Download bundle' }).click();
  expect(String(await editor.save('Download the changed files'))).toMatch(/HealthPingPorts *= *40/);
});
