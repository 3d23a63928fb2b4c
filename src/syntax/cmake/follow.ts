import { baseName, directoryOf } from '../paths';
import { between } from '../text';
import { parseBlocks, type Arm, type Statement } from './blocks';
import { truthOf, type Facts, type Truth } from './condition';
import { compute, isScopeKeyword, type Surroundings } from './data-commands';
import type { Command } from './parse';
import { UNKNOWN, absolute, expanded, flattened, inTree, joined, type Item, type Place } from './values';
import { Variables, type Scope } from './variables';

/** What ends a block early. */
export type Exit = 'return' | 'break' | 'continue' | undefined;

export interface Host {
  /** Gives the text of a file. Nothing if the file is absent, or its text is not known. */
  readonly read: (path: string) => string | undefined;
  readonly list: Surroundings['list'];
  /** Whether a variable that no script has set may come from elsewhere. */
  readonly isForeign: (name: string, scope: Scope) => boolean;
  /**
   * Is called for each command other than CMake's own for variables and control flow. Gives false for a command that
   * the host does not know.
   */
  readonly call: (name: string, args: readonly Item[], place: Place) => Exit | false;
  /** Reports a mistake at which CMake would stop. */
  readonly reject: (message: string, place: Place) => void;
  /** Reports that we stop following the scripts here, because they take too many steps or nest too deeply. */
  readonly giveUp: (place: Place) => void;
}

const MAX_STEPS = 500_000;
const MAX_DEPTH = 100;

/** Follows CMake scripts as far as their text decides. Nothing is run, and nothing outside the host is read. */
export class Follower {
  readonly variables: Variables;
  /** CMAKE_CURRENT_SOURCE_DIR, as a folder of the tree. */
  folder = '';
  /** The undecided condition that the current command depends on, if there is one. */
  doubt: Place | undefined;
  private readonly defined = new Map<string, Arm & { readonly file: string }>();
  private readonly open: string[] = [];
  private depth = 0;
  private steps = 0;

  constructor(private readonly host: Host) {
    this.variables = new Variables(host.isForeign);
  }

  define(name: string, text: string): void {
    this.variables.scope.set(name, flattened([{ text, file: '', span: between(0, 0), maybe: false }]));
  }

  valueOf(name: string): string | undefined {
    const items = this.variables.get(name, { file: '', span: between(0, 0) });
    return items && joined(items);
  }

  exists(path: string | undefined, kind: 'any' | 'folder' = 'any'): Truth {
    if (path === undefined || path === '') return path === '' || undefined;
    const names = this.host.list(directoryOf(path));
    return names && (names.includes(`${baseName(path)}/`) || (kind === 'any' && names.includes(baseName(path))));
  }

  /** Follows a file in the current scope. Gives false if the host does not have the file's text. */
  include(path: string): boolean {
    const text = this.host.read(path);
    if (text === undefined) return false;
    // A file that includes itself has a guard, or CMake would never finish.
    if (this.open.includes(path)) return true;
    const { statements, fault } = parseBlocks(text);
    if (fault) this.host.reject(fault.message, { file: path, span: fault.span });
    const { doubt } = this;
    this.enter(path);
    this.open.push(path);
    this.run(statements, path);
    this.open.pop();
    this.enter(this.open.at(-1) ?? '');
    this.doubt = doubt;
    return true;
  }

  subdirectory(folder: string): boolean {
    const outer = this.folder;
    return this.variables.inner(() => {
      this.folder = folder;
      this.define('CMAKE_CURRENT_SOURCE_DIR', absolute(folder));
      const isRead = this.include(`${folder}CMakeLists.txt`);
      this.folder = outer;
      return isRead;
    });
  }

  private enter(path: string): void {
    this.define('CMAKE_CURRENT_LIST_FILE', absolute(path));
    this.define('CMAKE_CURRENT_LIST_DIR', absolute(directoryOf(path)));
  }

  private argumentsOf({ args }: Command, file: string): Item[] {
    return args.flatMap((each) =>
      expanded(each, file, (name) => this.variables.get(name, { file, span: each.span }) ?? []),
    );
  }

  private run(statements: readonly Statement[], file: string): Exit {
    let exit: Exit;
    this.depth++;
    for (const statement of statements) {
      const place = { file, span: statement.command.span };
      const isTooMuch = this.depth > MAX_DEPTH || ++this.steps > MAX_STEPS;
      if (isTooMuch) this.host.giveUp(place);
      exit = isTooMuch ? 'return' : this.step(statement, place);
      if (exit) break;
    }
    this.depth--;
    return exit;
  }

  private step({ command, arms }: Statement, place: Place): Exit {
    const { name } = command;
    const [arm] = arms;
    if (name === 'return' || name === 'break' || name === 'continue') return name;
    if (name === 'if') return this.branch(arms, place.file);
    if (name === 'set' && this.appendsBySet(command, place)) return undefined;
    const args = this.argumentsOf(command, place.file);
    this.steps += args.length;
    if (!arm) return this.call(name, args, place);
    if (name === 'foreach') return this.loop(args, arm, place);
    if (name === 'block') return this.variables.inner(() => this.run(arm.body, place.file));
    if (name === 'while')
      return this.either(place, [() => this.run(arm.body, place.file) && undefined, () => undefined]);
    this.defined.set(args[0]?.text.toLowerCase() ?? '', { ...arm, file: place.file });
    return undefined;
  }

  /**
   * Carries out `set(X ${X} more)` or `set(X "${X};more")` as an append, so that the list is not spelt out each time.
   * Gives false for any other `set`.
   */
  private appendsBySet(command: Command, place: Place): boolean {
    const [name, first, ...rest] = command.args;
    if (!name || !first || first.form === 'bracket' || this.defined.has('set')) return false;
    const [, repeated, more = ''] = /^\$\{(\w+)\}(;[^]*)?$/.exec(first.raw) ?? [];
    if (repeated !== name.raw) return false;
    const items = this.argumentsOf({ ...command, args: [{ ...first, raw: more }, ...rest] }, place.file);
    if (items.length === 0 || items.some(isScopeKeyword)) return false;
    this.steps += items.length;
    this.variables.append(name.raw, items, place);
    return true;
  }

  /**
   * Follows each arm of an undecided condition. If only some arms leave the block, the commands after it are in doubt
   * too.
   */
  private either(condition: Place, ways: readonly (() => Exit)[]): Exit {
    const { doubt } = this;
    const exits = this.variables.alternatives(
      ways.map((way) => () => {
        this.doubt = doubt ?? condition;
        return way();
      }),
    );
    const isAgreed = exits.every((exit) => exit === exits[0]);
    this.doubt = isAgreed ? doubt : (doubt ?? condition);
    return isAgreed ? exits[0] : undefined;
  }

  private branch([arm, ...rest]: readonly Arm[], file: string): Exit {
    if (!arm) return undefined;
    const facts: Facts = {
      valueOf: (name) => this.valueOf(name),
      exists: (path, kind) => this.exists(inTree(path, this.folder), kind),
    };
    const truth = arm.head.name === 'else' || truthOf(this.argumentsOf(arm.head, file), facts);
    const [taken, passed] = [() => this.run(arm.body, file), () => this.branch(rest, file)];
    if (truth !== undefined) return truth ? taken() : passed();
    return this.either({ file, span: arm.head.span }, [taken, passed]);
  }

  private loop([name, ...rest]: readonly Item[], { body }: Arm, place: Place): Exit {
    const words = rest.map(({ text }) => text);
    const items =
      words[0] === 'RANGE' || words.includes('ZIP_LISTS')
        ? [{ ...place, text: UNKNOWN, maybe: true }]
        : words[0] !== 'IN'
          ? rest
          : rest.flatMap((item, at) =>
              /^(IN|LISTS|ITEMS)$/.test(item.text)
                ? []
                : words.lastIndexOf('LISTS', at) > words.lastIndexOf('ITEMS', at)
                  ? (this.variables.get(item.text, place) ?? [])
                  : item,
            );
    for (const item of items) {
      const round = (): Exit => {
        this.variables.scope.set(name?.text ?? '', [{ ...item, maybe: false }]);
        return this.run(body, place.file);
      };
      const exit = item.maybe ? this.either(place, [round, () => undefined]) : round();
      if (exit === 'return' || exit === 'break') return exit === 'return' ? exit : undefined;
    }
    return undefined;
  }

  private call(name: string, args: readonly Item[], place: Place): Exit {
    const { variables, folder, host } = this;
    const own = this.defined.get(name);
    if (own) {
      const invoke = (): Exit => {
        const parameters = own.head.args.slice(1);
        parameters.forEach(({ text }, at) => variables.scope.set(text, args.slice(at, at + 1)));
        args.slice(0, 10).forEach((item, at) => variables.scope.set(`ARGV${at}`, [item]));
        variables.scope.set('ARGV', args).set('ARGN', args.slice(parameters.length));
        this.define('ARGC', String(args.length));
        return this.run(own.body, own.file);
      };
      return own.head.name === 'macro' ? invoke() : variables.inner(invoke) && undefined;
    }
    if (compute(name, args, { variables, place, folder, isDoubtful: this.doubt !== undefined, list: host.list }))
      return undefined;
    const exit = host.call(name, args, place);
    if (exit !== false) return exit;
    for (const { text, quoted } of name === 'message' ? [] : args) if (!quoted) variables.doubted.add(text);
    return undefined;
  }
}
