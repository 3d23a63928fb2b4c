import { invalid } from '../value';
import { parseClauses } from './clauses';
import type { Cursor } from './cursor';
import { elements, parseExpression, parsePath, parseType, type TypeName } from './expression';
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

const SEVERITIES = ['activity high', 'activity low', 'command', 'diagnostic', 'fatal', 'warning high', 'warning low'];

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

function generalPort(cursor: Cursor, kind: 'async' | 'sync' | 'output'): ComponentMember {
  const { text: name } = cursor.name();
  cursor.expect(':');
  const size = cursor.accept('[') ? parseExpression(cursor) : undefined;
  if (size) cursor.expect(']');
  const type = cursor.accept('serial') ? undefined : parsePath(cursor);
  return { is: 'port', name, kind, size, type, numbers: parseClauses(cursor, 'queued').numbers };
}

function severity(cursor: Cursor): string {
  if (!cursor.accept('severity')) throw cursor.atEnd ? invalid('the event has no severity') : cursor.unexpected();
  const level = SEVERITIES.find((words) => cursor.acceptAll(...words.split(' ')));
  if (level === undefined) throw cursor.unexpected();
  return level;
}

function itemTypes(cursor: Cursor, sort: ItemSort): TypeName[] {
  if (sort === 'command' || sort === 'event') return parseParameters(cursor);
  if (sort === 'container') return [];
  cursor.expect(':');
  return [parseType(cursor)];
}

function item(cursor: Cursor, sort: ItemSort): ComponentMember {
  const { text: name } = cursor.name();
  const types = itemTypes(cursor, sort);
  const isFatal = sort === 'event' && severity(cursor) === 'fatal';
  return { is: 'item', sort, name, types, isFatal, numbers: parseClauses(cursor, sort).numbers };
}

/**
 * Gives nothing where the member is a constant, a type or a state machine's definition. A word is a keyword only where
 * no name can stand, so the words that later versions reserve are still names.
 */
export function parseComponentMember(cursor: Cursor): ComponentMember | undefined {
  const kind = ['async', 'sync', 'guarded'].find((word) => cursor.accept(word));
  const isAsync = kind === 'async';
  const role = SPECIAL_ROLES.find((words) => cursor.acceptAll(...words, 'port'))?.join(' ');
  if (role !== undefined)
    return { is: 'special', name: cursor.name().text, role, isAsync, numbers: parseClauses(cursor, 'queued').numbers };
  if (kind !== undefined) {
    if (cursor.accept('command')) return item(cursor, 'command');
    cursor.expect('input');
    cursor.expect('port');
    return generalPort(cursor, isAsync ? 'async' : 'sync');
  }
  if (cursor.acceptAll('output', 'port')) return generalPort(cursor, 'output');
  if (cursor.acceptAll('internal', 'port')) {
    cursor.name();
    return { is: 'internal', types: parseParameters(cursor), numbers: parseClauses(cursor, 'queued').numbers };
  }
  if (cursor.acceptAll('state', 'machine', 'instance')) {
    cursor.name();
    cursor.expect(':');
    return { is: 'machine', of: parsePath(cursor), numbers: parseClauses(cursor, 'queued').numbers };
  }
  if (cursor.accept('import')) return { is: 'import', of: parsePath(cursor) };
  if (cursor.accept('match')) {
    const first = cursor.name().text;
    cursor.expect('with');
    return { is: 'match', ports: [first, cursor.name().text] };
  }
  if (cursor.acceptAll('external', 'param')) return item(cursor, 'param');
  if (cursor.sees('command'))
    throw invalid('it is neither a command, which starts with async, guarded or sync, nor a recv, reg or resp port');
  const sort =
    (['event', 'telemetry', 'param'] as const).find((word) => cursor.accept(word)) ??
    (['container', 'record'] as const).find((word) => cursor.acceptAll('product', word));
  return sort && item(cursor, sort);
}
