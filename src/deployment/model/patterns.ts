import type { TopologyMember } from '../../syntax/fpp/model';
import type { Member, Port } from './component';

/** One connection that a pattern makes: the sort of port at a target, and the type of the source's port. */
type Wire = readonly [target: string, source: string, isToSource: boolean];

const PATTERNS: Readonly<Record<string, readonly Wire[]>> = {
  command: [
    ['command reg', 'Fw.CmdReg', true],
    ['command recv', 'Fw.Cmd', false],
    ['command resp', 'Fw.CmdResponse', true],
  ],
  event: [['event', 'Fw.Log', true]],
  health: [
    ['Svc.Ping', 'Svc.Ping', false],
    ['Svc.Ping', 'Svc.Ping', true],
  ],
  param: [
    ['param get', 'Fw.PrmGet', true],
    ['param set', 'Fw.PrmSet', true],
  ],
  telemetry: [['telemetry', 'Fw.Tlm', true]],
  'text event': [['text event', 'Fw.LogText', true]],
  time: [['time get', 'Fw.Time', true]],
};

type PortAt = readonly [member: Member, port: string];

/** A pattern connects a port only if the instance has no other port of that sort. */
function onlyPort({ component }: Member, sort: string, isOutput: boolean): Port | undefined {
  const [port, other] = component?.ports.filter((each) => each.sort === sort && each.isOutput === isOutput) ?? [];
  return other ? undefined : port;
}

/** The connections that a pattern stands for, and sentences on what FPP rejects in it. */
export function expandPattern(
  { kind, targets: named }: TopologyMember & { readonly is: 'pattern' },
  source: Member,
  targets: readonly Member[],
): { links: (readonly [from: PortAt, to: PortAt])[]; mistakes: string[] } {
  const wires = (PATTERNS[kind] ?? []).map(([sort, type, isToSource]) => ({
    sort,
    type,
    isToSource,
    central: onlyPort(source, type, !isToSource),
  }));
  const mistakes: string[] = [];
  const lacks = ({ name, component }: Member, port: string): void => {
    if (component?.hasAllPorts) mistakes.push(`The ${kind} connections need ${name} to have exactly one ${port} port.`);
  };
  const unwired = wires.find(({ central }) => !central);
  if (unwired) lacks(source, `${unwired.type} ${unwired.isToSource ? 'input' : 'output'}`);

  const links = targets.flatMap((target) => {
    if (kind === 'health' && source === target) return [];
    const own = wires.map(({ sort, isToSource }) => onlyPort(target, sort, isToSource));
    const absent = wires.find((_, index) => !own[index]);
    // An instance without the ports is passed over, unless the pattern names it or it has commands to receive.
    if (absent && (named.length > 0 || (kind === 'command' && target.component?.items.command.length)))
      lacks(target, absent.sort);
    return wires.flatMap(({ isToSource, central }, index): (readonly [PortAt, PortAt])[] => {
      const port = own[index];
      if (absent || !port || !central) return [];
      const ends = [[target, port.name] as const, [source, central.name] as const] as const;
      return [isToSource ? ends : [ends[1], ends[0]]];
    });
  });
  return { links, mistakes };
}
