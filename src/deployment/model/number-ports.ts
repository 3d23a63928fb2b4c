import { groupBy } from '../../syntax/group-by';
import type { Gap } from '../deployment';
import type { Member } from './component';
import type { Connection, End } from './connect';

const compareEnds = (a: End, b: End): number => (a.name === b.name ? 0 : a.name < b.name ? -1 : 1);

/** One end of a connection, seen from its port. */
export interface Plug {
  readonly connection: Connection;
  readonly end: End;
  readonly far: End;
  number: number | undefined;
}

/** Hands out the lowest numbers that none of the plugs has. */
function freeNumbers(plugs: readonly Plug[]): () => number {
  const taken = new Set(plugs.map(({ number }) => number));
  let next = 0;
  return () => {
    while (taken.has(next)) next++;
    return next++;
  };
}

/** Gives the same number to the two connections between an instance and a pair of matched ports. */
function match(first: readonly Plug[], second: readonly Plug[]): void {
  const isMatched = ({ connection }: Plug): boolean => !connection.isUnmatched;
  const partners = new Map(second.filter(isMatched).map((plug) => [plug.far.member ?? plug, plug]));
  const pairs = first
    .filter(isMatched)
    .map((plug) => [plug, plug.far.member && partners.get(plug.far.member)] as const);
  for (const [one, other] of pairs) if (other) one.number = other.number = one.number ?? other.number;
  const next = freeNumbers([...first, ...second]);
  for (const [one, other] of pairs) {
    one.number ??= next();
    if (other) other.number = one.number;
  }
}

/** The plugs at each port, by its qualified name, numbered as FPP does: explicit numbers, then matched ports, then the rest. */
export function numberPorts(
  members: Iterable<Member>,
  connections: readonly Connection[],
): ReadonlyMap<string, readonly Plug[]> {
  const sorted = connections.toSorted((a, b) => compareEnds(a.from, b.from) || compareEnds(a.to, b.to));
  const plugs = groupBy(
    sorted.flatMap((connection): Plug[] => [
      { connection, end: connection.from, far: connection.to, number: connection.from.number },
      { connection, end: connection.to, far: connection.from, number: connection.to.number },
    ]),
    ({ end }) => end.name,
  );
  for (const { name, component } of members)
    for (const [first, second] of component?.matches ?? [])
      match(plugs.get(`${name}.${first}`) ?? [], plugs.get(`${name}.${second}`) ?? []);
  for (const here of plugs.values()) {
    const next = freeNumbers(here);
    // Any number of connections can share an input.
    for (const plug of here) plug.number ??= plug.end === plug.connection.from ? next() : 0;
  }
  return plugs;
}

const mistakeAt = ({ connection: { site } }: Plug, message: string): Gap => ({ message, site, isMistake: true });

/** Finds the outputs that have two connections at one number, which FPP rejects. */
export const sharedOutputs = (plugs: ReturnType<typeof numberPorts>): Gap[] =>
  [...plugs].flatMap(([port, here]) => {
    const numbered = here.filter(({ end, connection }) => end === connection.from && end.number !== undefined);
    return [...groupBy(numbered, ({ number }) => number)].flatMap(([number, [, second]]) =>
      second ? mistakeAt(second, `${port}[${number ?? 0}] is an output, and has two connections.`) : [],
    );
  });

/** An instance that is connected to one of two matched ports must be connected to the other, at the same number. */
export function brokenMatches({ name, component }: Member, plugs: ReturnType<typeof numberPorts>): Gap[] {
  const at = (port: string): Plug[] =>
    (plugs.get(`${name}.${port}`) ?? []).filter(({ connection }) => !connection.isUnmatched);
  const unpaired = (port: string, other: string): Gap[] => {
    const partners = new Map(at(other).map((plug) => [plug.far.member, plug]));
    return at(port).flatMap((plug) => {
      const [partner, own] = [partners.get(plug.far.member), plug.end.number];
      if (partner && (own === undefined || own === (partner.end.number ?? own))) return [];
      const lack = partner ? 'is connected to them at different numbers' : `is connected only to ${port}`;
      return mistakeAt(plug, `${name} matches ${port} with ${other}, but ${plug.far.member?.name ?? ''} ${lack}.`);
    });
  };
  return (component?.matches ?? []).flatMap(([first, second]) => [
    ...unpaired(first, second),
    ...unpaired(second, first),
  ]);
}
