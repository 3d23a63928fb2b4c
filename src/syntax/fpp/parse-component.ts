import type { Cursor } from './cursor';
import { elements, parseExpression, parsePath, parseType, type Expression, type TypeName } from './expression';
import type { ComponentMember, ItemSort } from './model';

const SPECIAL_ROLES = [
  'command recv',
  'command reg',
  'command resp',
  'event',
  'param get',
  'param set',
  'product get',
  'product recv',
  'product request',
  'product send',
  'telemetry',
  'text event',
  'time get',
].map((role) => role.split(' '));

/** The types of a list of parameters, if there is one. */
export function parseParameters(cursor: Cursor): TypeName[] {
  if (!cursor.accept('(')) return [];
  return elements(cursor, ')', () => {
    if (cursor.following?.text !== ':') cursor.expect('ref');
    cursor.name();
    cursor.expect(':');
    return parseType(cursor);
  });
}

/** Goes through the clauses at the end of a definition, and gives the expression after each of the wanted ones, by its first word. */
export function parseClauses(cursor: Cursor, wanted: readonly (readonly string[])[]): Record<string, Expression> {
  const numbers: Record<string, Expression> = {};
  while (!cursor.atEnd) {
    const [word] = wanted.find((words) => cursor.acceptAll(...words)) ?? [];
    if (word !== undefined) numbers[word] = parseExpression(cursor);
    else if (cursor.accept('(') || cursor.accept('[') || cursor.accept('{')) cursor.skipToClose();
    else cursor.at++;
  }
  return numbers;
}

function generalPort(cursor: Cursor, kind: 'async' | 'sync' | 'output'): ComponentMember {
  const { text: name } = cursor.name();
  cursor.expect(':');
  const size = cursor.accept('[') ? parseExpression(cursor) : undefined;
  if (size) cursor.expect(']');
  const type = cursor.accept('serial') ? undefined : parsePath(cursor);
  cursor.skipToEnd();
  return { is: 'port', name, kind, size, type };
}

const NUMBERS = [['id'], ['opcode'], ['set', 'opcode'], ['save', 'opcode']];

function item(cursor: Cursor, sort: ItemSort): ComponentMember {
  const { text: name } = cursor.name();
  const types = cursor.accept(':') ? [parseType(cursor)] : parseParameters(cursor);
  const isFatal = cursor.acceptAll('severity', 'fatal');
  return { is: 'item', sort, name, types, isFatal, numbers: parseClauses(cursor, NUMBERS) };
}

/** Nothing where the member is a constant, a type or a state machine's definition. A word is a keyword only where no name can stand, so the words that later versions reserve are still names. */
export function parseComponentMember(cursor: Cursor): ComponentMember | undefined {
  const isAsync = cursor.accept('async');
  if (!isAsync && !cursor.accept('sync')) cursor.accept('guarded');
  if (cursor.acceptAll('input', 'port')) return generalPort(cursor, isAsync ? 'async' : 'sync');
  if (cursor.acceptAll('output', 'port')) return generalPort(cursor, 'output');
  const role = SPECIAL_ROLES.find((words) => cursor.acceptAll(...words, 'port'))?.join(' ');
  if (role !== undefined) {
    const { text: name } = cursor.name();
    cursor.skipToEnd();
    return { is: 'special', name, role, isAsync };
  }
  if (cursor.acceptAll('internal', 'port')) {
    cursor.name();
    const types = parseParameters(cursor);
    cursor.skipToEnd();
    return { is: 'internal', types };
  }
  if (cursor.acceptAll('state', 'machine', 'instance')) {
    cursor.name();
    cursor.expect(':');
    const of = parsePath(cursor);
    cursor.skipToEnd();
    return { is: 'machine', of };
  }
  if (cursor.accept('import')) return { is: 'import', of: parsePath(cursor) };
  if (cursor.accept('match')) {
    const first = cursor.name().text;
    cursor.expect('with');
    return { is: 'match', ports: [first, cursor.name().text] };
  }
  if (!cursor.accept('external')) cursor.accept('product');
  const sort = (['command', 'event', 'telemetry', 'param', 'container', 'record'] as const).find((word) =>
    cursor.accept(word),
  );
  return sort && item(cursor, sort);
}
