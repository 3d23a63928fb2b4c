import type { Source } from '../../syntax/definition';
import type { Expression } from '../../syntax/fpp/expression';
import type { PacketNode, Path, TopologyMember } from '../../syntax/fpp/model';

type Packets = TopologyMember & { readonly is: 'packets' };

function attribute(tag: string, name: string): string {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';
}

const literal = (text: string): Expression | undefined =>
  /^(\d{1,18}|0x[\da-f]{1,15})$/i.test(text)
    ? { is: 'literal', value: { kind: 'integer', value: BigInt(text) } }
    : undefined;

/** A packet list in the XML of v3, as FPP would have it. Its tags do not nest, so they are taken one by one. */
export function parsePacketList({ path: file, text }: Source): Packets {
  const [packets, omitted] = [[] as PacketNode[], [] as Path[]];
  let channels = omitted;
  for (const { 0: tag, 1: name, index: offset } of text.matchAll(
    /<!--[^]*?(?:-->|$)|<(packet|ignore|channel)\b[^<>]*>/g,
  )) {
    if (name === 'channel') channels.push(attribute(tag, 'name').split('.'));
    else if (name === 'ignore') channels = omitted;
    else if (name === 'packet')
      packets.push({
        name: attribute(tag, 'name'),
        id: literal(attribute(tag, 'id')),
        group: literal(attribute(tag, 'level')),
        channels: (channels = []),
        site: { file, offset },
      });
  }
  return { is: 'packets', packets, omitted, site: { file, offset: 0 } };
}
