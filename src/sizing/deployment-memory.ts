import { ALL_SUBTOPOLOGIES } from '../catalog/files';
import { instanceOf } from '../catalog/subject';
import { Values } from '../configuration/values';
import type { Deployment, Instance, Quantity } from '../deployment/deployment';
import { SETTING_OF_TYPE, bareSize } from './abstract-types';
import { settingOf } from './deployments';
import { messageHeader, queueBytes, setUpAllocations, stackBytes } from './heap';
import { OBJECTS, type MemoryLine } from './memory-line';
import { objectSizes } from './objects';
import { largest } from './tables';

function instanceLines(values: Values, { name, queue, stack, messages, site }: Instance): MemoryLine[] {
  const behind = ({ constants }: Quantity): string[] =>
    constants.flatMap((constant) => settingOf(values.configuration, constant) ?? []);
  const sized = messages.map((shape) => ({ shape, bytes: bareSize(values, shape) + shape.innerCharacters }));
  const longest = largest(sized, ({ bytes }) => bytes);
  // A union with no members still takes a byte.
  const message = messageHeader(values) + Math.max(1, longest?.bytes ?? 0);
  const buffers = Object.keys(longest?.shape.typed ?? {}).flatMap((type) => SETTING_OF_TYPE[type] ?? []);
  return [
    ...(queue
      ? [
          {
            id: `${name}/queue`,
            title: `${name} queue`,
            kind: 'queue',
            bytes: queueBytes(values, queue.value, message),
            detail: `${queue.value} × ${message} B`,
            settings: [...behind(queue), ...buffers],
            site: behind(queue).length > 0 ? undefined : site,
          } as const,
        ]
      : []),
    ...(stack
      ? [
          {
            id: `${name}/stack`,
            title: `${name} stack`,
            kind: 'stack',
            bytes: stackBytes(values, stack.value),
            settings: behind(stack),
            site: behind(stack).length > 0 ? undefined : site,
          } as const,
        ]
      : []),
  ];
}

/** The tables of the standard components that a deployment has, its subtopologies' pools, and every instance's queue and stack. */
export function deploymentLines(values: Values, { topology }: Deployment): MemoryLine[] {
  const instances = topology?.instances ?? [];
  const sizes = objectSizes(values);
  const tables = Object.entries(OBJECTS).flatMap(([key, { component, settings }]) =>
    instances
      .filter((each) => each.component === component)
      .map(({ name }): MemoryLine => ({
        id: `${name}/table`,
        title: name,
        kind: 'table',
        bytes: sizes[key] ?? 0,
        settings,
      })),
  );
  const pools = ALL_SUBTOPOLOGIES.filter((name) => topology?.configFiles.has(`${name}Config.fpp`))
    .flatMap((name) => setUpAllocations(values, name))
    .filter(({ subject }) => instances.some(({ name }) => name === instanceOf(subject)))
    .map(({ subject, what, sort, bytes, settings }): MemoryLine => ({
      id: `${instanceOf(subject)}/${subject.item ?? subject.quantity}`,
      title: `${instanceOf(subject)} ${what}`,
      kind: sort === 'queues' ? 'queue' : 'pool',
      bytes,
      settings,
    }));
  return [...tables, ...pools, ...instances.flatMap((instance) => instanceLines(values, instance))];
}
