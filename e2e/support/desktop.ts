import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test as base } from './page';

const PICKER = 'Select a folder';
/** The browser draws its prompts in the middle of its window, with the button that allows on the right. Its height depends on the text. */
const ALLOW = { x: 800, heights: [205, 225, 245, 185, 265] };

/** A headed Chromium on a screen of its own, where xdotool works the dialogs that are not part of the page. */
export const test = base.extend({
  desktop: async ({ baseURL }, use) => {
    const home = mkdtempSync(join(tmpdir(), 'fprime-config-'));
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp']);
    await once(screen, 'spawn');
    const display = `:${String((await once(screen.stdout, 'data'))[0]).trim()}`;
    // Without a session bus, the picker is the browser's own and not that of the desktop that runs the tests.
    const env = { PATH: process.env.PATH, HOME: home, DISPLAY: display, DBUS_SESSION_BUS_ADDRESS: 'disabled:' };
    // Chrome refuses the home folder itself.
    const work = join(home, 'work');
    mkdirSync(work);
    await use({ env, work, baseURL });
    screen.kill();
    rmSync(home, { recursive: true, maxRetries: 5 });
  },

  context: async ({ playwright, launchOptions, desktop: { env, baseURL } }, use) => {
    const browser = await playwright.chromium.launch({ ...launchOptions, headless: false, env });
    await use(await browser.newContext({ baseURL, viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' }));
    await browser.close();
  },

  user: async ({ page, desktop: { env } }, use) => {
    const xdotool = (...args) => execFileSync('xdotool', args.map(String), { env }).toString();
    const picker = () =>
      spawnSync('xdotool', ['search', '--onlyvisible', '--name', PICKER], { env }).stdout.toString().trim();

    /** A prompt cannot be seen from here, so this clicks where its button is until `isAllowed`. The page ignores those clicks. */
    async function allow(isAllowed) {
      await page.evaluate(() => (document.body.inert = true));
      let tries = 0;
      const click = () => xdotool('mousemove', ALLOW.x, ALLOW.heights[tries++ % ALLOW.heights.length], 'click', 1);
      // Chrome discards clicks that follow each other quickly.
      await expect.poll(async () => (await isAllowed()) || click(), { intervals: [800] }).toBe(true);
      await page.evaluate(() => (document.body.inert = false));
    }

    async function open(folder) {
      await page.goto('./');
      await page.getByRole('button', { name: 'Open folder' }).click();
      await expect.poll(picker).not.toBe('');
      const id = picker();
      xdotool(
        'mousemove',
        '--window',
        id,
        400,
        300,
        'windowfocus',
        '--sync',
        id,
        'key',
        'ctrl+l',
        'type',
        `${folder}/`,
      );
      const [width, height] = /(\d+)x(\d+)/.exec(xdotool('getwindowgeometry', id)).slice(1).map(Number);
      xdotool('mousemove', '--window', id, width - 50, height - 25);
      // The first click may only close the list of completions.
      await expect.poll(() => picker() === '' || xdotool('click', 1), { intervals: [800] }).toBe(true);
      await allow(async () => (await page.locator('button[title^="Save in"]').count()) > 0);
    }
    await use({ open, allow });
  },
});
