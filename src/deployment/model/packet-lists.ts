import { maskConflicts } from '../../syntax/conflicts';
import type { Fault, Source } from '../../syntax/definition';
import type { Expression } from '../../syntax/fpp/expression';
import type { Channel, PacketNode, TopologyMember } from '../../syntax/fpp/model';
import { directoryOf } from '../../syntax/paths';
import { between } from '../../syntax/text';
import type { Model, Top } from './model';

export type Packets = TopologyMember & { readonly is: 'packets' };

/** The element that each element of a packet list lies in. */
const PARENTS: ReadonlyMap<string, readonly (string | undefined)[]> = new Map([
  ['packets', [undefined]],
  ['import_topology', ['packets']],
  ['packet', ['packets']],
  ['ignore', ['packets']],
  ['channel', ['packet', 'ignore']],
]);

/** A comment or declaration, a well-formed tag, a stray `<`, or text. */
const PIECE =
  /<!--[^]*?(?:-->|$)|<[?!][^<>]*>|<(\/?)(\w+)((?:[ \t\r\n]+[\w:]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)[ \t\r\n]*(\/?)>|<|[^< \t\r\n][^<]*/g;

function attribute(attributes: string, name: string): string {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1] ?? '';
}

const literal = (text: string): Expression | undefined =>
  /^(\d{1,18}|0x[\da-f]{1,15})$/i.test(text)
    ? { is: 'literal', value: { kind: 'integer', value: BigInt(text) } }
    : undefined;

/** A packet list in the XML of v3, as FPP would have it. Reading goes on after a mistake. */
function parsePacketList(source: Source): { path: string; packets: Packets; faults: Fault[] } {
  const { path: file } = source;
  const { text, faults: conflicts } = maskConflicts(source);
  const faults = conflicts.map((fault) => ({ ...fault, message: 'A merge has left its markers in the file.' }));
  const report = (offset: number, message: string): void =>
    void faults.push({ code: 'syntax', message, file, span: between(offset, offset), repairs: [] });
  const [packets, omitted, open] = [[] as PacketNode[], [] as Channel[], [] as string[]];
  let channels: Channel[] = [];
  for (const { 0: piece, 1: closes, 2: name, 3: attributes = '', 4: isEmpty, index: offset } of text.matchAll(PIECE)) {
    if (name === undefined) {
      if (piece === '<') report(offset, 'This tag is not well-formed XML.');
      else if (!piece.startsWith('<') && open.at(-1) !== 'import_topology') report(offset, 'This text is in no tag.');
      continue;
    }
    const site = { file, offset };
    if (name !== 'channel') channels = name === 'ignore' && !closes ? omitted : [];
    if (closes) {
      if (open.pop() !== name) report(offset, `This </${name}> does not close the element that is open.`);
      continue;
    }
    if (!PARENTS.get(name)?.includes(open.at(-1))) report(offset, `A packet list cannot have <${name}> here.`);
    if (!isEmpty) open.push(name);
    if (name === 'channel') channels.push({ path: attribute(attributes, 'name').split('.'), site });
    if (name !== 'packet') continue;
    const [id, group] = ['id', 'level'].map((key) => literal(attribute(attributes, key)));
    if (!id || !group) report(offset, 'A packet needs a number as its id, and another as its level.');
    packets.push({ name: attribute(attributes, 'name'), id, group, channels, site });
  }
  if (open.length > 0) report(text.trimEnd().length, `The element <${open.at(-1) ?? ''}> is never closed.`);
  if (packets.length + omitted.length === 0) report(0, 'The packet list is empty.');
  return { path: file, packets: { is: 'packets', packets, omitted, site: { file, offset: 0 } }, faults };
}

/** The XML packet lists that CMake names beside a topology. */
export const packetListsOf = ({ files }: Model, top: Top) =>
  files.filter(({ path }) => path.endsWith('.xml') && directoryOf(path) === directoryOf(top.path)).map(parsePacketList);
