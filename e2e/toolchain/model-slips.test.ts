import { expect, test } from 'vitest';
import { FPP } from '../../scripts/tools.js';
import { resolve } from '../../src/configuration/resolve';
import { updateFile } from '../../src/project/update-file';
import { deploymentsOf, isComplete } from '../../src/sizing/deployments';
import { needsOf } from '../../src/sizing/needs';
import { slipIn } from '../../src/testing/model-slips';
import { forCompiler, modelProject, randomModel } from '../../src/testing/models';
import { opened } from '../../src/testing/trees';
import { runOn } from './tools';

const SLIPS = 150;
/** Of the slips that we call mistakes, FPP judges one in so many. */
const SAMPLE = 10;

const model = randomModel(7919, 4);
const files = modelProject(model);
const sound = await opened(files);

function isAccepted(changes) {
  const all = forCompiler({ ...files, ...changes });
  const paths = Object.keys(all).filter((path) => path.endsWith('.fpp'));
  return runOn(all, FPP['v4.0'].command.replace('to-cpp', 'check'), paths).status === 0;
}

/** What we make of the model after an edit of one file. */
function reading({ path, text }) {
  const configuration = resolve(updateFile(sound, path, { text }));
  const deployments = deploymentsOf(configuration);
  const needs = needsOf(configuration);
  return {
    isWhole: deployments.every(isComplete),
    isBlamed: deployments.some(({ topology }) => topology.lacking.some(({ isMistake }) => isMistake)),
    isLower: [...needsOf(resolve(sound))].some(
      ([id, { least }]) => typeof least === 'number' && (needs.get(id)?.least ?? 0) < least,
    ),
  };
}

test('a slip that lowers a need leaves the model incomplete unless FPP accepts it, and FPP rejects what we call a mistake', () => {
  expect([isAccepted({}), reading({ path: 'Types.fpp', text: model['Types.fpp'] }).isWhole]).toEqual([true, true]);
  let lowering = 0;
  for (let seed = 0; seed < SLIPS; seed++) {
    const { path, text, about } = slipIn(model, seed);
    const { isWhole, isBlamed, isLower } = reading({ path, text });
    if (isLower) lowering++;
    if (isLower && isWhole) expect(isAccepted({ [path]: text }), about).toBe(true);
    if (isBlamed && seed % SAMPLE === 0) expect(isAccepted({ [path]: text }), about).toBe(false);
  }
  expect(lowering).toBeGreaterThan(SLIPS / 10);
});
