// A stand-in for Ref, the example deployment of F´. It is generated from facts/ref/, and has only what the rules look at.
import { takesOverrides } from '../catalog/releases';
import { dictionaryOf } from './projects';
import { refDictionaryContent } from './ref-dictionary';
import { refFacts, words } from './ref-facts';
import { TOP, opened, projectFiles } from './trees';

/** With a dollar sign before it, a name cannot be taken for one of FPP's reserved words. */
const escaped = (expression) => expression.replace(/\b[a-z]\w*/gi, '$$$&');

const lastName = (qualified) => qualified.split('.').at(-1);

const inModules = (qualified, definition) =>
  qualified
    .split('.')
    .slice(0, -1)
    .reduceRight((inner, module) => `module ${module} {\n${inner}\n}`, definition);

const typeText = (type) => type.replace(':', ' size ');

/** The name of the struct that stands for an argument with several parts. */
const structName = (item, index) => `${item.sort}${item.id}Value${index}`;

function itemText(item) {
  const { sort, id, setOpcode, saveOpcode, values } = item;
  const name = escaped(item.name);
  const types = values.map(({ type }, index) => (type ? typeText(type) : structName(item, index)));
  const list = types.map((type, index) => `value${index}: ${type}`).join(', ');
  const structs = values.flatMap(({ parts }, index) => {
    const members = parts?.map(({ type, count }, at) => `part${at}: [${count}] ${typeText(type)}`);
    return members ? `struct ${structName(item, index)} { ${members.join(', ')} }` : [];
  });
  const event = (severity) =>
    `event ${name}(${list}) severity ${severity} id ${id} format "${'{}'.repeat(types.length)}"`;
  const definitions = {
    command: `sync command ${name}(${list}) opcode ${id}`,
    event: event('warning low'),
    fatal: event('fatal'),
    telemetry: `telemetry ${name}: ${types[0]} id ${id}`,
    record: `product record ${name}: U8 id ${id}`,
    param: `param ${name}: ${types[0]} id ${id} set opcode ${setOpcode} save opcode ${saveOpcode}`,
  };
  return [...structs, definitions[sort]].join('\n');
}

/** Each port array is connected to the two spare ports of its own instance, so no other ports are needed. */
function componentText({ component, queue, stack, ports, items }) {
  const kind = stack !== '-' ? 'active' : queue !== '-' ? 'queued' : 'passive';
  const members = [
    'sync input port spareIn: Ref.Signal',
    'output port spareOut: [100] Ref.Signal',
    'output port allocate: Ref.Signal',
    ...ports.map(
      ({ port, direction, size }) =>
        `${direction === 'input' ? 'sync ' : ''}${direction} port ${port}: [${size}] Ref.Signal`,
    ),
    ...items.map(itemText),
  ];
  return inModules(component, `${kind} component ${lastName(component)} {\n${members.join('\n')}\n}`);
}

function instanceText({ instance, component, base, queue, stack, priority }) {
  const clauses = Object.entries({ 'base id': base, 'queue size': queue, 'stack size': stack, priority })
    .filter(([, value]) => value !== '-')
    .map(([clause, value]) => `${clause} ${escaped(value)}`);
  return inModules(instance, `instance ${escaped(lastName(instance))}: ${component} ${clauses.join(' ')}`);
}

/** The connections take the highest numbers that the array needs. Those of an input that are left over share number 0. */
function connectionsOf({ instance, port, direction, connections, needs }) {
  const owner = inTopology(instance);
  return Array.from({ length: Number(connections) }, (_, index) => {
    const end = `${owner}.${port}[${Math.max(0, needs - 1 - index)}]`;
    return direction === 'output' ? `${end} -> ${owner}.spareIn` : `${owner}.spareOut -> ${end}`;
  });
}

/** Inside the module Ref, the name Ref means the topology, so Ref's own instances go without it. */
const inTopology = (name) => escaped(name.replace(/^Ref\./, ''));

function packetSetText({ packets, omitted }) {
  const each = packets.map(
    ({ packet, id, group, channels }) =>
      `packet ${packet} id ${id} group ${group} { ${channels.map(inTopology).join(', ')} }`,
  );
  return `telemetry packets RefPackets {\n${each.join('\n')}\n} omit { ${omitted.map(inTopology).join(', ')} }`;
}

/** Before v4 the packet set is a file of XML. */
function packetListText({ packets, omitted }) {
  const tags = (channels) => channels.map((name) => `<channel name="${name}"/>`).join('');
  const each = packets.map(
    ({ packet, id, group, channels }) =>
      `<packet name="${packet}" id="${id}" level="${group}">${tags(channels)}</packet>`,
  );
  return `<packets>\n${each.join('\n')}\n<ignore>${tags(omitted)}</ignore>\n</packets>\n`;
}

function modelText(facts, hasPacketSet) {
  const { instances } = facts;
  const components = new Map(instances.map((instance) => [instance.component, instance]));
  const [driver, pool] = words(facts.build.allocation).map(inTopology);
  const topology = [
    ...instances.map(({ instance }) => `instance ${inTopology(instance)}`),
    `connections All {\n${instances.flatMap(({ ports }) => ports.flatMap(connectionsOf)).join('\n')}\n}`,
    `connections Buffers { ${driver}.allocate -> ${pool}.spareIn }`,
    hasPacketSet ? packetSetText(facts) : '',
  ];
  return [
    ...[...components.values()].map(componentText),
    ...instances.map(instanceText),
    `module Ref {\nport Signal\ntopology Ref {\n${topology.join('\n')}\n}\n}\n`,
  ].join('\n');
}

/** The files of the stand-in: a project with no configuration of its own, around the release's defaults. */
function refFiles(release) {
  const facts = refFacts(release);
  const { dividers, add_compile_options: common, target_compile_options: own } = facts.build;
  const isV4 = takesOverrides(release);
  const here = (name) => `"\${CMAKE_CURRENT_LIST_DIR}/Top/${name}"`;
  const registration = isV4
    ? `register_fprime_module(AUTOCODER_INPUTS ${here('topology.fpp')})`
    : `set(SOURCE_FILES ${here('topology.fpp')} ${here('RefPackets.xml')})\nregister_fprime_module()`;
  const options = words(common).length > 0 ? `add_compile_options(${common})\n` : '';
  return projectFiles(release, {
    'CMakeLists.txt': `${TOP.replace('Probe', 'Ref').replace('\n', () => `\n${options}`)}${registration}
register_fprime_deployment()
target_compile_options(Ref PUBLIC ${own})
`,
    // A framework with an FPP file of its own counts as checked out in full.
    'lib/fprime/Fw/Types/Types.fpp': 'module Fw {}\n',
    'Top/topology.fpp': modelText(facts, isV4),
    'Top/RefTopology.cpp': `Svc::RateGroupDriver::DividerSet dividers{{${Array(Number(dividers)).fill('{1, 0}').join(', ')}}};\n`,
    ...(!isV4 && { 'Top/RefPackets.xml': packetListText(facts) }),
  });
}

/** Ref of v3.6, v4.1 or v4.2 as a whole project, with its model open. */
export const refProject = (release) => opened(refFiles(release));

/** Ref's dictionary as it is read, to be a project's `deployment`. */
export async function refDictionary(release) {
  const { deployment, problem } = await dictionaryOf(refDictionaryContent(release));
  if (!deployment) throw new Error(problem);
  return deployment;
}
