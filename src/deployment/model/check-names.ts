import type { Expression } from '../../syntax/fpp/expression';
import type { ModelNode } from '../../syntax/fpp/model';
import type { Connector } from './connect';
import { RANK } from './model';
import type { Symbols, Use } from './symbols';

/**
 * Looks up the names that size nothing, such as a priority or the component of an instance in no topology, in the
 * files that a deployment uses and CMake lists. `symbols` notes each name that is not defined.
 */
export function checkNames(symbols: Symbols, connector: Connector): void {
  const { evaluator } = symbols;
  const { shapes } = connector;
  const evaluate = (expressions: readonly (Expression | undefined)[], from: Use): void => {
    for (const each of expressions) if (each) evaluator.evaluate(each, from);
  };

  function checkNode(node: ModelNode): void {
    if (node.is === 'port') for (const type of node.types) shapes.of(type, node);
    if (node.is === 'instance') {
      symbols.need('component', node.component, node);
      evaluate(Object.values(node.numbers), node);
    }
    if (node.is === 'component' || node.is === 'interface')
      for (const { numbers = {}, site } of node.members)
        evaluate(Object.values(numbers), { scope: [...node.scope, node.name], site });
  }

  for (const [{ declarations, nodes }, rank] of [...symbols.used]) {
    if (rank !== RANK.listed && rank !== RANK.perhaps) continue;
    nodes.forEach(checkNode);
    for (const each of declarations) {
      evaluator.valueOf(each);
      if (each.is === 'struct' || each.is === 'array') shapes.of({ is: 'named', path: [each.name] }, each);
    }
  }
}
