import { qualifiedName } from '../../syntax/definition';
import type { Declaration } from '../../syntax/fpp/declaration';
import type { Expression, TypeName } from '../../syntax/fpp/expression';
import { MAX_NESTING } from '../../syntax/limits';
import { NoValue, PRIMITIVES } from '../../syntax/value';
import type { Shape } from '../deployment';
import { configurable, inside, joined, plain, text } from '../shapes';
import type { Symbols, Use } from './symbols';

/** Works out how much room the values of a model's types take. An abstract type stays a name, since only C++ knows its size. */
export class TypeShapes {
  private readonly known = new Map<Declaration, Shape>();
  private readonly open = new Set<Declaration>();

  constructor(private readonly symbols: Symbols) {}

  of(type: TypeName, from: Use): Shape {
    const { symbols } = this;
    if (type.is === 'string') {
      if (!type.size && symbols.stringLength !== undefined) return text(symbols.stringLength);
      const size = type.size ?? { is: 'literal', value: symbols.evaluator.defaultStringSize() };
      return text(symbols.number(size, from) ?? 0);
    }
    const primitive = PRIMITIVES.get(type.path.join('.'));
    if (primitive) return plain(primitive.bytes);
    const found = symbols.evaluator.find('type', type.path, from);
    // Each state machine has an enum of its states.
    if (!found && type.path.at(-1) === 'State' && symbols.isMachine(type.path.slice(0, -1), from)) return plain(1);
    if (!found || this.open.size > MAX_NESTING) {
      symbols.lack(['type'], type.path, from);
      return plain(0);
    }
    const known = this.known.get(found);
    if (known) return known;
    if (this.open.has(found)) {
      symbols.reject(`The type ${found.name} contains itself.`, from.site);
      return plain(0);
    }
    this.open.add(found);
    const shape = this.declared(found);
    this.open.delete(found);
    this.known.set(found, shape);
    return shape;
  }

  private declared(it: Declaration): Shape {
    const times = (count: Expression | undefined): number => (count ? (this.symbols.number(count, it) ?? 0) : 1);
    if (it.is === 'array') return inside(this.of(it.type, it), times(it.count));
    if (it.is === 'struct') return joined(it.members.map(({ type, count }) => inside(this.of(type, it), times(count))));
    if (it.is === 'enum') return it.type ? this.of(it.type, it) : plain(4);
    if (it.is !== 'alias' || !it.type) return configurable(qualifiedName(it), 0);
    return it.type.parsed instanceof NoValue ? plain(0) : this.of(it.type.parsed, it);
  }
}
