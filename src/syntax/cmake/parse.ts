import type { Source } from '../definition';
import { between, excerpt, type Span } from '../text';

export interface Argument {
  /** The argument without its quotes and escapes. Variables are not replaced. */
  readonly text: string;
  /** The argument without its quotes, but with its escapes. */
  readonly raw: string;
  readonly form: 'bare' | 'quoted' | 'bracket';
  readonly span: Span;
}

export interface Command {
  /** In lower case, since CMake ignores the case of commands. */
  readonly name: string;
  readonly args: readonly Argument[];
  readonly span: Span;
}

export interface Script {
  readonly commands: Command[];
  /** The first thing that makes CMake reject the whole file. */
  readonly fault: { readonly message: string; readonly span: Span } | undefined;
}

const TOKEN =
  /#\[(=*)\[[^]*?(?:\]\1\]|$)|#[^\r\n]*|\[(=*)\[[^]*?(?:\]\2\]|$)|"(?:\\[^]|[^"\\])*"?|[()]|(?:\\[^]|[^\s()#"\\])+/g;

function argumentOf(token: string, offset: number): Argument {
  const span = { offset, length: token.length };
  const bracketed = /^\[(=*)\[([^]*)\]\1\]$/.exec(token)?.[2];
  if (bracketed !== undefined) return { text: bracketed, raw: bracketed, form: 'bracket', span };
  const raw = token.replace(/^"|"$/g, '');
  return { text: raw.replace(/\\([^])/g, '$1'), raw, form: token.startsWith('"') ? 'quoted' : 'bare', span };
}

/** The commands of a CMake file, without running any. */
export function parseScript(text: string): Script {
  const commands: Command[] = [];
  let fault: Script['fault'];
  let name: Argument | undefined;
  let args: Argument[] = [];
  let depth = 0;
  const stray = ({ text: word, span }: Argument): void => {
    fault ??= { message: `${excerpt(word)} stands outside any command`, span };
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.startsWith('#')) continue;
    const argument = argumentOf(token, index);
    if (token === '(' && name && depth++ === 0) continue;
    if (token === ')' && name && depth > 0 && --depth === 0) {
      commands.push({ name: name.text.toLowerCase(), args, span: between(name.span.offset, index + 1) });
      [name, args] = [undefined, []];
    } else if (depth > 0) args.push(argument);
    else {
      if (name ?? !/^\w+$/.test(token)) stray(name ?? argument);
      name = argument;
    }
  }
  if (name && depth > 0) fault ??= { message: `the call of ${excerpt(name.text)} is never closed`, span: name.span };
  else if (name) stray(name);
  return { commands, fault };
}

export const parseCMake = ({ text }: Source): Command[] => parseScript(text).commands;

/** Escapes a user's text, so that between double quotes it cannot start a variable, a list or a command. */
export const escaped = (text: string): string =>
  text
    .replace(/["\\$;]/g, '\\$&')
    .replace(/\n/g, '\\n')
    .replace(/\r/g, '\\r');
