import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)])
    .find((path) => existsSync(path));

/** A Chromium that is installed already. Without one, Playwright uses its own. */
export const findBrowser = () =>
  process.env.CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean);

/** A Firefox as Mozilla or a distribution builds it. The tests drive it through WebDriver BiDi. */
export const findFirefox = () =>
  process.env.FIREFOX ??
  [onPath('firefox-esr'), onPath('firefox'), '/Applications/Firefox.app/Contents/MacOS/firefox'].find(
    (path) => path && existsSync(path),
  );

function fppCompiler(name, requirement) {
  const folder = fileURLToPath(new URL(`../node_modules/.cache/${name}`, import.meta.url));
  return { folder, requirement, command: join(folder, 'bin', 'fpp-to-cpp') };
}

/** The FPP compiler from each of these releases on, each in a Python environment of its own. */
export const FPP = {
  'v3.0': fppCompiler('fpp-2', 'fprime-fpp-to-cpp==2.2.0'),
  'v4.0': fppCompiler('fpp-3', 'fprime-fpp==3.2.0'),
  'v4.3': fppCompiler('fpp-3.3', 'fprime-fpp==3.3.0'),
  'v4.4': fppCompiler('fpp-3.4', 'fprime-fpp==3.4.0'),
};
