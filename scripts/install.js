// Installs what a fresh clone lacks: the packages, and with an argument the test browsers or the compilers.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { FPP, findBrowser, findFirefox, onPath } from './tools.js';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function aptInstall(packages) {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  return onPath('apt-get') && succeeds(`${sudo}apt-get update -qq && ${sudo}apt-get install -y -qq ${packages}`);
}

const installed = 'node_modules/.package-lock.json';
if (!existsSync(installed) || statSync(installed).mtimeMs < statSync('package-lock.json').mtimeMs) {
  if (!succeeds('npm ci --ignore-scripts --include=dev')) fail('The packages could not be installed.');
}

if (process.argv.includes('browser') && !findBrowser()) {
  const { chromium } = await import('@playwright/test');
  const ready =
    existsSync(chromium.executablePath()) ||
    (process.getuid?.() === 0 && aptInstall('chromium') && findBrowser()) ||
    succeeds('npx playwright install chromium');
  if (!ready) fail('No Chromium could be installed. Put one on the PATH, or name it in the CHROMIUM variable.');
}

if (process.argv.includes('firefox') && !findFirefox() && !(aptInstall('firefox-esr') && findFirefox()))
  fail('No Firefox could be installed. Put one on the PATH, or name it in the FIREFOX variable.');

if (process.argv.includes('browser') && process.platform === 'linux') {
  const missing = ['Xvfb', 'xdotool'].filter((tool) => !onPath(tool));
  if (missing.length > 0 && !aptInstall(missing.join(' ').toLowerCase()))
    fail(`The test of the real folder picker needs ${missing.join(' and ')}.`);
}

if (process.argv.includes('toolchain')) {
  const missing = ['g++', 'python3', 'cmake'].filter((tool) => !onPath(tool));
  if (missing.length > 0 && !aptInstall(missing.join(' '))) fail(`The toolchain tests need ${missing.join(' and ')}.`);
  for (const { folder, requirement, command } of Object.values(FPP)) {
    if (spawnSync(command, ['--help']).status === 0) continue;
    const makeEnvironment = () => succeeds(`python3 -m venv "${folder}"`);
    const ready =
      (makeEnvironment() || (aptInstall('python3-venv') && makeEnvironment())) &&
      succeeds(`"${folder}/bin/pip" install -q ${requirement}`);
    // Where a package has no native program for the machine, it runs on Java.
    const runs = () => spawnSync(command, ['--help']).status === 0;
    if (!ready || !(runs() || (aptInstall('default-jre-headless') && runs())))
      fail(`The toolchain tests need ${requirement} from PyPI.`);
  }
}
