import * as z from 'zod/mini';
import { excerpt } from '../../syntax/text';
import type { Dictionary, Shape } from '../deployment';
import { BadDictionary, configurable, inside, item, joined, namedShapes, plain, text } from '../shapes';
import { checked } from './validate';

const count = z.number().check(z.nonnegative(), z.multipleOf(1));
const name = z.string();

/** The dictionary gives a string's size in characters, and every other size in bits. */
const type = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal(['integer', 'float', 'string']), size: count }),
  z.object({ kind: z.literal('bool') }),
  z.object({ kind: z.literal('qualifiedIdentifier'), name }),
]);

const definition = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('array'), qualifiedName: name, size: count, elementType: type }),
  z.object({ kind: z.literal('enum'), qualifiedName: name, representationType: type }),
  z.object({ kind: z.literal('alias'), qualifiedName: name, type }),
  z.object({
    kind: z.literal('struct'),
    qualifiedName: name,
    members: z.record(name, z.object({ type, size: z.optional(count) })),
  }),
]);

const formalParams = z.array(z.object({ type }));
const values = z.array(z.object({ name, id: count, type }));
const packetSet = z.object({
  members: z.array(z.object({ name, id: count, members: z.array(name) })),
  omitted: z.optional(z.array(name)),
});

const dictionary = z.object({
  metadata: z.object({ deploymentName: name }),
  typeDefinitions: z.array(definition),
  commands: z.array(z.object({ name, opcode: count, formalParams })),
  events: z.array(z.object({ name, id: count, severity: z.optional(name), formalParams })),
  telemetryChannels: values,
  parameters: values,
  telemetryPacketSets: z.optional(z.array(packetSet)),
});

function parse(source: string): unknown {
  let data: unknown;
  try {
    data = JSON.parse(source);
  } catch (error) {
    throw new BadDictionary(`it is not valid JSON (${(error as Error).message})`);
  }
  if (!z.object({ commands: z.array(z.unknown()) }).safeParse(data).success)
    throw new BadDictionary('it is JSON, but has no list of commands as an F´ dictionary does');
  return data;
}

export function readJson(file: string, source: string): Dictionary {
  const data = checked(dictionary, parse(source));
  const widths: Record<string, number> = {};

  function shapeOf(it: z.infer<typeof type>): Shape {
    if (it.kind === 'qualifiedIdentifier') return named(it.name);
    if (it.kind === 'bool') return plain(1);
    return it.kind === 'string' ? text(it.size) : plain(Math.ceil(it.size / 8));
  }
  const named = namedShapes(new Map(data.typeDefinitions.map((each) => [each.qualifiedName, each])), (it) => {
    if (it.kind === 'array') return inside(shapeOf(it.elementType), it.size);
    if (it.kind === 'enum') return shapeOf(it.representationType);
    if (it.kind === 'struct')
      return joined(Object.values(it.members).map((member) => inside(shapeOf(member.type), member.size)));
    const shape = shapeOf(it.type);
    if (!/^Fw\w+Type$/.test(it.qualifiedName)) return shape;
    widths[it.qualifiedName] = shape.bytes;
    return configurable(it.qualifiedName, shape.bytes);
  });

  const fullName = data.metadata.deploymentName;
  const [module = ''] = fullName.split('.');
  const short = (full: string): string => (full.startsWith(`${module}.`) ? full.slice(module.length + 1) : full);
  const shapes = (list: z.infer<typeof formalParams>): Shape[] => list.map((each) => shapeOf(each.type));
  const valued = (list: z.infer<typeof values>) =>
    list.map((each) => item(short(each.name), each.id, [shapeOf(each.type)]));
  const indices = new Map(data.telemetryChannels.map((channel, index) => [channel.name, index]));
  function indexOf(channel: string): number {
    const index = indices.get(channel);
    if (index === undefined)
      throw new BadDictionary(`a packet holds the channel ${excerpt(channel)}, which it does not define`);
    return index;
  }

  return {
    name: fullName.slice(fullName.lastIndexOf('.') + 1),
    fullName,
    file,
    command: data.commands.map((each) => item(short(each.name), each.opcode, shapes(each.formalParams))),
    event: data.events.map((each) => ({
      ...item(short(each.name), each.id, shapes(each.formalParams)),
      fatal: each.severity === 'FATAL',
    })),
    telemetry: valued(data.telemetryChannels),
    parameter: valued(data.parameters),
    packetSets: (data.telemetryPacketSets ?? []).map(({ members, omitted = [] }) => ({
      packets: members.map((packet) => ({ name: packet.name, id: packet.id, channels: packet.members.map(indexOf) })),
      channels: new Set([...members.flatMap((packet) => packet.members), ...omitted]).size,
    })),
    widths,
  };
}
