import { expect, test } from 'vitest';
import { FPP } from '../../scripts/tools.js';
import { resolve } from '../../src/configuration/resolve';
import { Values } from '../../src/configuration/values';
import { evaluate } from '../../src/deployment/model/evaluate';
import { configLayerOf } from '../../src/project/config-layer';
import { newProject } from '../../src/project/default-files';
import { deploymentsOf } from '../../src/sizing/deployments';
import { needsOf, packetSizes, payloads } from '../../src/sizing/needs';
import { PAYLOADS } from '../../src/sizing/packets';
import { groupBy } from '../../src/syntax/group-by';
import { forCompiler, modelProject, randomModel } from '../../src/testing/models';
import { changed, dictionaryOf } from '../../src/testing/projects';
import { opened } from '../../src/testing/trees';
import { runOn } from './tools';

const ROOMY = 'ActiveRateGroupOutputPorts=40 HealthPingPorts=40';

const fpp = (release, tool, files) => {
  const all = forCompiler(files, release);
  return runOn(
    all,
    FPP[release === 'v4.2' ? 'v4.0' : release].command.replace('to-cpp', tool),
    Object.keys(all).filter((path) => path.endsWith('.fpp')),
    /Dictionary\.json$|FlightLayout\/.*txt$/,
  );
};

/** The project with other values in its checkout's files. */
function withConfig(files, changes, release) {
  const config = changed(newProject(release), changes).files.map(({ path, text }) => [
    `lib/fprime/default/config/${path}`,
    text,
  ]);
  return { ...files, ...Object.fromEntries(config) };
}

function summary(values, deployment) {
  const sorts = Object.values(PAYLOADS).map((payload) => {
    const sizes = payloads(values, deployment, payload);
    return deployment[payload.noun]
      .map(({ name, id, strings }, index) =>
        [name.replace('_PARAM_', '_PRM_'), id, strings, sizes[index].least, sizes[index].most].join(' '),
      )
      .sort();
  });
  return [...sorts, packetSizes(values, deployment), deployment.packetSets.map(({ channels }) => channels)];
}

const CASES = [1, 2, 3, 4, 5, 6]
  .map((seed) => ['v4.2', seed])
  .concat([
    ['v4.3', 7],
    ['v4.4', 8],
  ]);

function filesOf(release, seed, options?) {
  const model = randomModel(seed * 7919, 12, options);
  const top = 'Flight/Top/topology.fpp';
  if (release !== 'v4.2') model[top] = model[top].replace('topology Flight', 'deployment $&');
  return withConfig(
    modelProject(model, {}, release),
    `${ROOMY} FileNameStringSize=${100 + seed * 10} FwOpcodeType=${seed % 2 ? 'U32' : 'U64'}`,
    release,
  );
}

test.each(CASES)(
  'the names, ids and sizes of a random model are those of FPP’s dictionary: %s, seed %i',
  async (release, seed) => {
    const files = filesOf(release, seed);
    const { made, stderr, stdout } = fpp(release, 'to-dict', files);
    expect(stdout + stderr).toBe('');
    const configuration = resolve(await opened(files));
    const [theirs, [ours]] = [
      (await dictionaryOf(made['FlightTopologyDictionary.json'])).deployment,
      deploymentsOf(configuration),
    ];
    expect([ours.command.length > 10, ...ours.topology.lacking]).toEqual([true]);
    expect(summary(new Values(configuration), ours)).toEqual(summary(new Values(configuration), theirs));
  },
);

test.each(CASES)('its ports have the numbers of FPP’s layout: %s, seed %i', async (release, seed) => {
  // With two explicit numbers at a port, FPP's order of the other connections there is not a total one.
  const files = filesOf(release, seed, { numbered: 1 });
  const theirs = Object.values(fpp(release, 'to-layout', files).made)
    .flatMap((text) => text.trim().split('\n\n'))
    .map((each) => each.split('\n').join(' '));
  const project = await opened(files);
  const { model } = project.context;
  const plugs = [...evaluate(model, model.tops[0], configLayerOf(project)).plugs.values()].flat();
  const ours = [...groupBy(plugs, ({ connection }) => connection).values()].map((ends) =>
    ends
      .sort((a) => (a.end === a.connection.from ? -1 : 1))
      .map(({ end, number }) => `${end.member.name} ${end.port} ${number}`)
      .join(' '),
  );
  const unqualified = (lines) => lines.map((line) => line.replace(/\w+\./g, '')).sort();
  expect(ours.length).toBeGreaterThan(60);
  expect(unqualified(ours)).toEqual(unqualified(theirs));
});

test.each(['ActiveRateGroupOutputPorts', 'HealthPingPorts', 'CmdDispatcherComponentCommandPorts'])(
  'FPP takes as many %s as we say are needed, and no fewer',
  async (name) => {
    const files = filesOf('v4.2', 9);
    const { least } = needsOf(resolve(await opened(files))).get(name);
    const statuses = [least, least - 1].map(
      (count) => fpp('v4.2', 'check', withConfig(files, `${ROOMY} ${name}=${count}`, 'v4.2')).status,
    );
    expect(statuses).toEqual([0, 1]);
  },
);
