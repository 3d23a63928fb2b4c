import type { Source } from '../definition';
import { between, type Span } from '../text';

export interface Argument {
  /** Without quotes or escapes. Variables are not replaced. */
  readonly text: string;
  readonly span: Span;
}

export interface Command {
  /** In lower case, since CMake ignores the case of commands. */
  readonly name: string;
  readonly args: readonly Argument[];
  readonly span: Span;
}

const TOKEN =
  /#\[(=*)\[[^]*?(?:\]\1\]|$)|#[^\r\n]*|\[(=*)\[[^]*?(?:\]\2\]|$)|"(?:\\[^]|[^"\\])*"?|[()]|(?:\\[^]|[^\s()#"\\])+/g;

/** The commands of a CMakeLists.txt, without running any. */
export function parseCMake({ text }: Source): Command[] {
  const commands: Command[] = [];
  let name: Argument | undefined;
  let args: Argument[] = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.startsWith('#')) continue;
    if (token === '(') depth++;
    else if (token !== ')') {
      const argument = {
        text: token.replace(/^"|"$/g, '').replace(/\\([^])/g, '$1'),
        span: { offset: index, length: token.length },
      };
      if (depth === 0) name = argument;
      else args.push(argument);
    } else if (depth > 0 && --depth === 0 && name) {
      commands.push({ name: name.text.toLowerCase(), args, span: between(name.span.offset, index + 1) });
      args = [];
    }
  }
  return commands;
}

/** A user's text for use between double quotes, where it can start no variable, list or command. */
export const escaped = (text: string): string =>
  text
    .replace(/["\\$;]/g, '\\$&')
    .replace(/\n/g, '\\n')
    .replace(/\r/g, '\\r');
