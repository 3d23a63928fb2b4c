import { BUILT_IN, qualifiedName } from '../../syntax/definition';
import type { TypeName } from '../../syntax/fpp/expression';
import type { ComponentMember, ItemSort, ModelNode, NodeOf } from '../../syntax/fpp/model';
import { MAX_NESTING } from '../../syntax/limits';
import type { Item, Quantity, Shape } from '../deployment';
import { configurable, inside, joined, plain } from '../shapes';
import type { Symbols, Use } from './symbols';
import { TypeShapes } from './type-shapes';

export interface Port {
  readonly name: string;
  readonly isOutput: boolean;
  /** The qualified name of a general port's type, or the role of a special one. */
  readonly sort: string;
  readonly size: Quantity | undefined;
}

/** What all instances of a component have in common. The ids here count from 0, before any base id is added. */
export interface Component {
  readonly name: string;
  readonly isStandIn: boolean;
  /** Whether all its ports are known: it is no stand-in, and every interface that it imports was found. */
  readonly hasAllPorts: boolean;
  readonly ports: readonly Port[];
  readonly matches: readonly (readonly [string, string])[];
  readonly items: Readonly<Record<ItemSort, readonly Item[]>>;
  readonly ids: number;
  readonly messages: readonly Shape[];
}

/** An instance in a topology. `component` is absent if no file defines the component. */
export interface Member {
  readonly name: string;
  readonly node: NodeOf<'instance'>;
  readonly component: Component | undefined;
}

const INPUT_ROLES = ['command recv', 'product recv'];

const named = (...types: string[]): Shape => joined(types.map((type) => configurable(type, 0)));

class Builder {
  readonly ports: Port[] = [];
  readonly matches: (readonly [string, string])[] = [];
  readonly items: Record<ItemSort, Item[]> = {
    command: [],
    event: [],
    telemetry: [],
    param: [],
    container: [],
    record: [],
  };
  readonly messages: Shape[] = [];
  hasAllPorts = true;
  private readonly numbered = new Map<string, string>();
  private readonly imported = new Set<ModelNode>();

  constructor(
    private readonly symbols: Symbols,
    private readonly shapes: TypeShapes,
  ) {}

  add(node: NodeOf<'component' | 'interface'>): void {
    if (this.imported.has(node) || this.imported.size > MAX_NESTING) return;
    this.imported.add(node);
    const scope = [...node.scope, node.name];
    for (const member of node.members) this.member(member, { scope, site: member.site });
  }

  private member(member: ComponentMember, from: Use): void {
    const { symbols, shapes, messages } = this;
    const whole = (types: readonly TypeName[], origin: Use): Shape =>
      inside(joined(types.map((type) => shapes.of(type, origin))));
    switch (member.is) {
      case 'port': {
        const { name, kind, size, type } = member;
        const port = type && symbols.need('port', type, from);
        this.ports.push({
          name,
          isOutput: kind === 'output',
          sort: port ? qualifiedName(port) : (type?.join('.') ?? 'serial'),
          size: symbols.quantity(size, from),
        });
        if (port && kind === 'async') messages.push(whole(port.types, port));
        break;
      }
      case 'special':
        this.ports.push({
          name: member.name,
          isOutput: !INPUT_ROLES.includes(member.role),
          sort: member.role,
          size: undefined,
        });
        if (member.role === 'command recv') messages.push(joined([named('FwOpcodeType', 'Fw.CmdArgBuffer'), plain(4)]));
        else if (member.isAsync)
          messages.push(
            joined([named('FwDpIdType', 'Fw.Buffer'), shapes.of({ is: 'named', path: ['Fw', 'Success'] }, from)]),
          );
        break;
      case 'internal':
        messages.push(
          joined(
            member.types.map((type) =>
              type.is === 'string' ? named('Fw.InternalInterfaceString') : whole([type], from),
            ),
          ),
        );
        break;
      case 'machine': {
        const machine = symbols.need('machine', member.of, from);
        const data = machine?.signals
          ? [
              plain(0),
              ...machine.signals.map((type) =>
                whole([type], { scope: [...machine.scope, machine.name], site: machine.site }),
              ),
            ]
          : [named('Fw.SmSignalBuffer')];
        messages.push(...data.map((each) => joined([named('FwEnumStoreType', 'FwEnumStoreType'), each])));
        break;
      }
      case 'import': {
        const imported = symbols.need('interface', member.of, from);
        if (imported) this.add(imported);
        else this.hasAllPorts = false;
        break;
      }
      case 'match':
        this.matches.push(member.ports);
        break;
      case 'item':
        this.item(member, from);
    }
  }

  /** An item without a number of its own takes the one after the previous item's. A parameter also makes two commands. */
  private item({ sort, name, types, numbers, isFatal }: ComponentMember & { is: 'item' }, from: Use): void {
    const shapes = types.map((type) => this.shapes.of(type, from));
    const next = (of: ItemSort): number => (this.items[of].at(-1)?.id ?? -1) + 1;
    const push = (of: ItemSort, called: string, id: number, values: readonly Shape[]): void => {
      const rival = this.numbered.get(`${of} ${id}`);
      if (rival !== undefined && this.symbols.absent.size === 0)
        this.symbols.reject(`${called} has the same ${of === 'command' ? 'opcode' : 'id'} as ${rival}.`, from.site);
      this.numbered.set(`${of} ${id}`, called);
      this.items[of].push({
        name: called,
        id,
        arguments: values.length,
        ...joined(values),
        ...(of === 'event' && { fatal: isFatal }),
      });
    };
    const given = (word: string): number | undefined => this.symbols.number(numbers[word], from);
    push(sort, name, given(sort === 'command' ? 'opcode' : 'id') ?? next(sort), shapes);
    if (sort !== 'param') return;
    const [free, set] = [next('command'), given('set')];
    push('command', `${name.toUpperCase()}_PRM_SET`, set ?? free, shapes);
    push('command', `${name.toUpperCase()}_PRM_SAVE`, given('save') ?? free + Number(set === undefined), []);
  }
}

export function componentOf(node: NodeOf<'component'>, symbols: Symbols, shapes: TypeShapes): Component {
  const builder = new Builder(symbols, shapes);
  builder.add(node);
  const { ports, matches, items, messages } = builder;
  const ids = Object.values(items)
    .flat()
    .reduce((most, { id }) => Math.max(most, id + 1), 0);
  const isStandIn = node.site.file === BUILT_IN;
  const hasAllPorts = builder.hasAllPorts && !isStandIn;
  return { name: qualifiedName(node), isStandIn, hasAllPorts, ports, matches, items, ids, messages };
}
