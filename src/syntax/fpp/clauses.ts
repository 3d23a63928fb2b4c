import type { Span } from '../text';
import { invalid } from '../value';
import type { Cursor } from './cursor';
import { elements, parseExpression, type Expression } from './expression';
import type { Numbers, Spans } from './model';

/** A clause at the end of a definition: its keywords, and what follows them. */
type Clause = readonly [keywords: string, operand: 'expression' | 'string' | 'limits' | 'nothing'];

const QUEUEING: readonly Clause[] = [
  ['priority', 'expression'],
  ['assert', 'nothing'],
  ['block', 'nothing'],
  ['drop', 'nothing'],
  ['hook', 'nothing'],
];
const ID: Clause = ['id', 'expression'];
const FORMAT: Clause = ['format', 'string'];

/** The clauses that each sort of definition may have. */
const CLAUSES = {
  queued: QUEUEING,
  command: [['opcode', 'expression'], ...QUEUEING],
  event: [ID, FORMAT, ['throttle', 'expression'], ['every', 'expression']],
  telemetry: [
    ID,
    ['update always', 'nothing'],
    ['update on change', 'nothing'],
    FORMAT,
    ['low', 'limits'],
    ['high', 'limits'],
  ],
  param: [['default', 'expression'], ID, ['set opcode', 'expression'], ['save opcode', 'expression']],
  container: [ID, ['default priority', 'expression']],
  record: [['array', 'nothing'], ID],
  instance: [
    ['base id', 'expression'],
    ['type', 'string'],
    ['at', 'string'],
    ['queue size', 'expression'],
    ['stack size', 'expression'],
    ['priority', 'expression'],
    ['cpu', 'expression'],
  ],
} as const satisfies Record<string, readonly Clause[]>;

export function skipString(cursor: Cursor): void {
  if (cursor.token?.kind !== 'string') throw cursor.unexpected();
  cursor.at++;
}

function limits(cursor: Cursor): Expression {
  cursor.expect('{');
  const members = elements(cursor, '}', (): [string, Expression] => {
    const colour = ['red', 'orange', 'yellow'].find((word) => cursor.accept(word));
    if (colour === undefined) throw cursor.unexpected();
    return [colour, parseExpression(cursor)];
  });
  return { is: 'struct', members };
}

/** Reads the clauses at the end of a definition. Gives each clause's expression and its span, by the first keyword. */
export function parseClauses(cursor: Cursor, sort: keyof typeof CLAUSES): { numbers: Numbers; spans: Spans } {
  const numbers: Record<string, Expression> = {};
  const spans: Record<string, Span> = {};
  const left = new Set<Clause>(CLAUSES[sort]);
  while (!cursor.atEnd) {
    const clause = [...left].find(([keywords]) => cursor.acceptAll(...keywords.split(' ')));
    if (!clause) break;
    left.delete(clause);
    const [keywords, operand] = clause;
    const [key = ''] = keywords.split(' ');
    if (operand === 'string') skipString(cursor);
    else if (operand !== 'nothing') {
      const start = cursor.at;
      numbers[key] = operand === 'limits' ? limits(cursor) : parseExpression(cursor);
      spans[key] = cursor.spanFrom(start);
    }
  }
  if (sort === 'event' && left.has(FORMAT) && cursor.atEnd) throw invalid('the event has no format');
  return { numbers, spans };
}
