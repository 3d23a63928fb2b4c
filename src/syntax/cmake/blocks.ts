import { MAX_NESTING } from '../limits';
import { parseScript, type Command, type Script } from './parse';

export interface Arm {
  readonly head: Command;
  readonly body: Statement[];
}

/** A command. A command that opens a block has one arm, and an `if` has one more for each `elseif` and `else`. */
export interface Statement {
  readonly command: Command;
  readonly arms: Arm[];
}

const OPENERS = new Set(['if', 'foreach', 'while', 'function', 'macro', 'block']);

/** A file's commands, nested in their blocks. */
export function parseBlocks(text: string): { statements: Statement[]; fault: Script['fault'] } {
  const script = parseScript(text);
  let { fault } = script;
  const statements: Statement[] = [];
  const open: Statement[] = [];
  for (const command of script.commands) {
    const { name, span } = command;
    const around = open.at(-1);
    const belongsTo = name === 'else' || name === 'elseif' ? 'if' : /^end(.*)/.exec(name)?.[1];
    if (belongsTo === undefined || !OPENERS.has(belongsTo)) {
      const isBlock = OPENERS.has(name) && open.length < MAX_NESTING;
      const statement = { command, arms: isBlock ? [{ head: command, body: [] }] : [] };
      (around?.arms.at(-1)?.body ?? statements).push(statement);
      if (isBlock) open.push(statement);
    } else if (around?.command.name !== belongsTo) fault ??= { message: `this ${name} has no ${belongsTo}`, span };
    else if (name.startsWith('end')) open.pop();
    else around.arms.push({ head: command, body: [] });
  }
  const unclosed = open.at(-1)?.command;
  if (unclosed) fault ??= { message: `this ${unclosed.name} has no end${unclosed.name}`, span: unclosed.span };
  return { statements, fault };
}
