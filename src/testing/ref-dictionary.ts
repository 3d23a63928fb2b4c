import { takesOverrides } from '../catalog/releases';
import { refFacts } from './ref-facts';

/** The content of the JSON dictionary that Ref has when it is built with the default configuration. */
export function refDictionaryContent(release) {
  const { defaults, instances, packets, omitted } = refFacts(release);
  const numberOf = (expression) => Number(defaults[expression] ?? expression);
  const typeDefinitions = [];
  function defined(qualifiedName, definition) {
    typeDefinitions.push({ qualifiedName, ...definition });
    return { kind: 'qualifiedIdentifier', name: qualifiedName };
  }
  function scalar(type) {
    const [name, length = 'string'] = type.split(':');
    if (name === 'string') return { kind: 'string', size: numberOf(length) };
    if (name === 'bool') return { kind: 'bool' };
    if (name in defaults) return defined(name, { kind: 'alias', type: scalar(defaults[name]) });
    return { kind: name.startsWith('F') ? 'float' : 'integer', size: Number(name.slice(1)) };
  }
  function typeOf({ type, parts }) {
    if (type) return scalar(type);
    const members = parts.map((part, at) => [`part${at}`, { type: scalar(part.type), size: numberOf(part.count) }]);
    return defined(`Value${typeDefinitions.length}`, { kind: 'struct', members: Object.fromEntries(members) });
  }

  const items = instances.flatMap(({ instance, base, items: own }) => {
    const first = base.split('+').reduce((sum, term) => sum + numberOf(term), 0);
    return own.map((item) => {
      const formalParams = item.values.map((value) => ({ type: typeOf(value) }));
      const command = (suffix, opcode, taken) => ({
        name: `${instance}.${item.name.toUpperCase()}_PRM_${suffix}`,
        opcode: first + opcode,
        formalParams: taken,
      });
      const [name, id] = [`${instance}.${item.name}`, first + item.id];
      const commands = {
        command: [{ name, opcode: id, formalParams }],
        param: [command('SET', item.setOpcode, formalParams), command('SAVE', item.saveOpcode, [])],
      };
      return {
        sort: item.sort,
        name,
        id,
        formalParams,
        type: formalParams[0]?.type,
        commands: commands[item.sort] ?? [],
      };
    });
  });
  const ofSort = (wanted) => items.filter(({ sort }) => sort === wanted);
  const members = packets.map(({ packet, id, channels }) => ({ name: packet, id: Number(id), members: channels }));
  return {
    metadata: { deploymentName: 'Ref.Ref' },
    typeDefinitions,
    commands: items.flatMap(({ commands }) => commands),
    events: [...ofSort('event'), ...ofSort('fatal').map((event) => ({ ...event, severity: 'FATAL' }))],
    telemetryChannels: ofSort('telemetry'),
    parameters: ofSort('param'),
    telemetryPacketSets: takesOverrides(release) ? [{ members, omitted }] : [],
  };
}
