import { XMLParser, XMLValidator } from 'fast-xml-parser';
import * as z from 'zod/mini';
import type { Dictionary, Shape } from '../deployment';
import { BadDictionary, configurable, inside, item, joined, namedShapes, plain, text } from '../shapes';
import { checked } from './validate';

const ENUM_STORE = 'FwEnumStoreType';
const ENUM_BYTES = 4;
/** The length that the autocoder gives a string that declares none. */
const USUAL_LENGTH = 80;

const name = z.string();
const count = z.pipe(z.string().check(z.regex(/^(0x[\da-f]{1,16}|\d{1,20})$/i)), z.transform(Number));

/** The elements called `child` inside a wrapper element. An empty wrapper comes from the parser as an empty string. */
function listOf<T>(child: string, schema: z.ZodMiniType<T>) {
  const children = (wrappers: unknown): unknown[] =>
    Array.isArray(wrappers) ? wrappers.flatMap((wrapper: Record<string, unknown>) => wrapper[child] ?? []) : [];
  return z.prefault(z.pipe(z.transform(children), z.array(schema)), []);
}

const typed = { type: name, len: z.optional(count) };
const args = listOf('arg', z.object(typed));
const member = z.object({ ...typed, size: z.optional(count), array_size: z.optional(count) });
const named = { component: name, name, id: count };

const dictionary = z.object({
  topology: name,
  enums: listOf('enum', z.object({ type: name, serialize_type: z.optional(name) })),
  serializables: listOf('serializable', z.object({ type: name, members: listOf('member', member) })),
  arrays: listOf('array', z.object({ ...typed, name, size: count })),
  commands: listOf('command', z.object({ component: name, mnemonic: name, opcode: count, args })),
  events: listOf('event', z.object({ ...named, severity: z.optional(name), args })),
  channels: listOf('channel', z.object({ ...named, ...typed })),
  parameters: listOf('parameter', z.object(named)),
});

function parse(source: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- the parser itself accepts a file that is cut short
  const validity = XMLValidator.validate(source);
  if (validity !== true)
    throw new BadDictionary(
      `it is not valid XML (line ${validity.err.line}: ${validity.err.msg.slice(0, 120).replace(/\s+/g, ' ')})`,
    );
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    processEntities: false,
    ignoreDeclaration: true,
    ignorePiTags: true,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  let root: Partial<Record<string, unknown[]>>;
  try {
    root = parser.parse(source) as typeof root;
  } catch (error) {
    throw new BadDictionary(`it cannot be read as XML (${(error as Error).message})`);
  }
  if (!root.dictionary)
    throw new BadDictionary(`its root element is <${Object.keys(root)[0] ?? ''}>, not <dictionary>`);
  return root.dictionary[0];
}

export function readXml(file: string, source: string): Dictionary {
  const data = checked(dictionary, parse(source));

  function shapeOf({ type, len }: { type: string; len?: number | undefined }): Shape {
    if (type === 'string') return text(len ?? USUAL_LENGTH);
    if (type === 'bool') return plain(1);
    return /^[UIF](8|16|32|64)$/.test(type) ? plain(Number(type.slice(1)) / 8) : byName(type);
  }
  // A string member's size is its length. A size on any other member makes that member an array.
  const memberShape = ({ type, len, size, array_size }: z.infer<typeof member>): Shape =>
    type === 'string'
      ? inside(shapeOf({ type, len: len ?? size }), array_size ?? (len === undefined ? 1 : size))
      : inside(shapeOf({ type }), array_size ?? size);
  const byName = namedShapes(
    new Map<string, () => Shape>([
      ...data.enums.map(
        ({ type, serialize_type: store }) =>
          [type, () => (store ? shapeOf({ type: store }) : configurable(ENUM_STORE, ENUM_BYTES))] as const,
      ),
      ...data.serializables.map(({ type, members }) => [type, () => joined(members.map(memberShape))] as const),
      ...data.arrays.map((array) => [array.name, () => inside(shapeOf(array), array.size)] as const),
    ]),
    (make) => make(),
  );

  // The XML gives a parameter no type, so the type is taken from the command that sets the parameter.
  const setters = new Map(
    data.commands.map(({ component, mnemonic, args }) => [`${component}.${mnemonic}`.toUpperCase(), args]),
  );
  return {
    name: data.topology,
    fullName: data.topology,
    file,
    widths: { [ENUM_STORE]: ENUM_BYTES },
    command: data.commands.map((each) =>
      item(`${each.component}.${each.mnemonic}`, each.opcode, each.args.map(shapeOf)),
    ),
    event: data.events.map((each) => ({
      ...item(`${each.component}.${each.name}`, each.id, each.args.map(shapeOf)),
      fatal: each.severity === 'FATAL',
    })),
    telemetry: data.channels.map((each) => item(`${each.component}.${each.name}`, each.id, [shapeOf(each)])),
    parameter: data.parameters.map(({ component, name: own, id }) => {
      const full = `${component}.${own}`;
      const setter = setters.get(`${full}_PRM_SET`.toUpperCase()) ?? setters.get(`${full}_PARAM_SET`.toUpperCase());
      return item(full, id, (setter ?? []).map(shapeOf));
    }),
    packetSets: [],
  };
}
