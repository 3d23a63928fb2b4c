// Opening a whole project in the page, on a generated tree.
import { rmSync } from 'node:fs';
import { TOP, projectFiles } from '../src/testing/trees';
import { onDisk } from './disk';
import { median, report } from './figures';

/** Two thirds of the files are the checkout's. The rest are components, each of five files, that CMake adds. */
function treeOfSize(count) {
  const component = (folder) =>
    ['C.fpp', 'C.cpp', 'C.hpp', 'docs/sdd.md']
      .map((name) => [`${folder}/${name}`, ''])
      .concat([
        [`${folder}/CMakeLists.txt`, 'register_fprime_module(AUTOCODER_INPUTS "${CMAKE_CURRENT_LIST_DIR}/C.fpp")\n'],
      ]);
  const named = (share, prefix) =>
    Array.from(
      { length: Math.round((share * count) / 5) },
      (_, index) => `${prefix}/G${Math.floor(index / 50)}/C${index}`,
    );
  const own = named(1 / 3, 'Components');
  const top = TOP + own.map((folder) => `add_fprime_subdirectory("\${CMAKE_CURRENT_LIST_DIR}/${folder}")\n`).join('');
  const files = projectFiles('v4.2', {
    'CMakeLists.txt': top,
    ...Object.fromEntries([...own, ...named(2 / 3, 'lib/fprime/Svc')].flatMap(component)),
  });
  return onDisk(files);
}

async function open(newPage, root) {
  const page = await newPage();
  await page.route(/editors-.*\.js/, (route) => route.abort());
  await page.goto('./');
  await page.getByLabel('Import a folder').evaluate((input) => {
    window.longest = 0;
    input.addEventListener('input', () => {
      window.start = performance.now();
      // The task of this event begins with the browser's own listing of the folder.
      const ours = ({ startTime, duration }) => startTime + duration - Math.max(startTime, window.start);
      new PerformanceObserver(
        (list) => (window.longest = Math.max(window.longest, ...list.getEntries().map(ours))),
      ).observe({ type: 'longtask' });
    });
  });
  await page.getByLabel('Import a folder').setInputFiles(root, { timeout: 0 });
  await page.locator('.story').waitFor({ timeout: 0 });
  const figures = await page.evaluate(() => ({ time: performance.now() - window.start, longest: window.longest }));
  await page.close();
  return figures;
}

export async function opening(newPage) {
  const [small, large] = [treeOfSize(3500), treeOfSize(35_000)];
  const runs = [await open(newPage, small), await open(newPage, small), await open(newPage, small)];
  const time = median(runs.map((run) => run.time));
  report('Opening a project of 3,500 files', time, 'ms');
  report('  the longest that it holds the page', median(runs.map(({ longest }) => longest)), 'ms', { most: 200 });
  report('  ten times the files, over that', (await open(newPage, large)).time / time, '×', { most: 12 });
  for (const root of [small, large]) rmSync(root, { recursive: true });
}
