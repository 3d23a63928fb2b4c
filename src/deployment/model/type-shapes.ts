import { qualifiedName } from '../../syntax/definition';
import type { Declaration } from '../../syntax/fpp/declaration';
import type { Origin } from '../../syntax/fpp/evaluate';
import type { Expression, TypeName } from '../../syntax/fpp/expression';
import { MAX_NESTING } from '../../syntax/limits';
import { NoValue, PRIMITIVES } from '../../syntax/value';
import type { Shape } from '../deployment';
import { configurable, inside, joined, plain, text } from '../shapes';
import { Symbols } from './symbols';

/** What the values of a model's types take. An abstract type stays a name, since only C++ knows its size. */
export class TypeShapes {
  private readonly known = new Map<Declaration, Shape>();
  private depth = 0;

  constructor(private readonly symbols: Symbols) {}

  of(type: TypeName, from: Origin): Shape {
    const { symbols } = this;
    if (type.is === 'string') {
      const standard = symbols.evaluator.defaultStringSize();
      return text(
        (type.size ? symbols.number(type.size, from) : standard.kind === 'integer' ? Number(standard.value) : 0) ?? 0,
      );
    }
    const primitive = PRIMITIVES.get(type.path.join('.'));
    if (primitive) return plain(primitive.bytes);
    const found = symbols.evaluator.find('type', type.path, from);
    // Each state machine has an enum of its states.
    if (!found && type.path.at(-1) === 'State' && symbols.find('machine', type.path.slice(0, -1), from.scope))
      return plain(1);
    if (!found || this.depth > MAX_NESTING) {
      symbols.absent.add(type.path.join('.'));
      return plain(0);
    }
    const known = this.known.get(found);
    if (known) return known;
    // A type that contains itself ends here.
    this.known.set(found, plain(0));
    this.depth++;
    const shape = this.declared(found);
    this.depth--;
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
