import { isOneSlipAway, meantBy } from '../slips';
import { excerpt } from '../text';
import type { Code, Range } from './code';
import { SPECIFIERS } from './constants';
import { TYPE_WORDS } from './expression';
import { spell } from './tokens';
import { KEYWORDS } from './undefined-names';

/** The tokens that show that a declaration is more than a plain type and a name. */
const ELABORATE = /^([(<]|"C.*|struct|class|union|enum|typename|operator|thread_local|__\w+)$/;

/** The keywords that a user might choose as a name by mistake. */
export const TAKEN_NAME =
  /^(auto|break|case|catch|class|continue|default|delete|do|export|for|if|new|private|protected|public|register|return|switch|this|try|virtual|while)$/;

const STARTERS = /^(static|const|constexpr|typedef|namespace|using|enum|static_assert|extern|template)$/;

/** Whether a line starts with a new declaration: with one of its keywords, or with a type, a name and `=`. */
export const startsDeclaration = (code: Code, at: number): boolean =>
  code.startsLine(at) &&
  (STARTERS.test(code.text(at)) ||
    (code.isName(at) && code.isName(at + 1) && (code.text(at + 2) === '=' || code.text(at + 2) === '{')));

/** Reports a declaration of a variable that is not a type and then a name. */
export function checkHead(code: Code, range: Range): void {
  const tokens = code.slice(range);
  const length = tokens.findIndex(({ text }) => /^[=[{,]$/.test(text));
  const head = length < 0 ? tokens : tokens.slice(0, length);
  const last = range[0] + head.length - 1;
  if (length > 0 && TAKEN_NAME.test(code.text(last)) && code.text(last - 1) !== 'operator')
    return code.complain(last, `${code.text(last)} is a keyword, and cannot be a name.`);
  const doubled = head.findIndex(({ text }, at) => SPECIFIERS.has(text) && head[at - 1]?.text === text);
  if (doubled >= 0) return code.complain(range[0] + doubled, `${code.text(range[0] + doubled)} is written twice.`);
  // A header that we cannot see may have macros for any of the words.
  if (code.unit.unseen || !code.isName(range[0]) || head.some(({ text }) => ELABORATE.test(text) || text > '\x7f'))
    return;
  const words = head.filter(
    ({ text }, at) =>
      !SPECIFIERS.has(text) &&
      !/^(\*|&+|::)$/.test(text) &&
      head[at + 1]?.text !== '::' &&
      !(TYPE_WORDS.has(text) && head.slice(0, at).some((before) => TYPE_WORDS.has(before.text))),
  );
  const quoted = excerpt(spell(head));
  const [type, name, value] = words;
  const lacksSign = length < 0 && type?.kind === 'name' && name?.kind === 'name' && value && value.kind !== 'name';
  if (words.some(({ kind }) => kind !== 'name') || words.length < 2)
    code.complain(
      last,
      `${quoted} is no declaration, which needs a type, a name and then =.`,
      lacksSign ? code.adding(range[0] + head.indexOf(name), ' =') : undefined,
    );
  else if (words.length > 2 && !words.some(({ text }) => !TYPE_WORDS.has(text) && meantBy(text, KEYWORDS)))
    code.complain(
      last,
      `${quoted} has more words than a type and a name. Only a macro from your build could mend that.`,
      undefined,
      true,
    );
  else if (
    length < 0 &&
    head[0]?.text !== 'extern' &&
    head.some(({ text }) => text.startsWith('const')) &&
    code.unit.context([]).lookUp(words[0]?.text ?? '')?.kind === 'type' &&
    !quoted.includes('*')
  )
    code.complain(last, `${code.text(last)} is a constant without a value.`);
}

/** Reports a misspelt keyword before a body, which would otherwise pass for the body of a function. */
export function checkKeyword(code: Code, at: number): void {
  const { unit } = code;
  const word = code.text(at);
  if (code.text(at + 1) !== '{' && code.text(at + 2) !== '{') return;
  const meant = ['namespace', 'enum', 'typedef'].find((keyword) => keyword !== word && isOneSlipAway(keyword, word));
  if (
    meant === undefined ||
    unit.unseen ||
    unit.unread.get(word) ||
    unit.shared.definitions.some(({ name }) => name === word)
  )
    return;
  code.complain(
    at,
    `${word} is no keyword. Did you mean ${meant}?`,
    code.replacing(at, meant, `Change it to ${meant}`),
  );
}

/** Reports a comment that starts with # or with one slash, if one starts at this token. Returns whether one does. */
export function checkCommentSign(code: Code, at: number): boolean {
  const sign = code.text(at);
  if ((sign !== '#' && sign !== '/') || code.tokens[at]?.origin !== 'written') return false;
  const repair = code.replacing(at, '//', 'Start the comment with //');
  code.complain(at, `In C++ a comment starts with //, not with ${sign}.`, repair);
  return true;
}

/** Reports a declaration that does not end in a semicolon. `last` is the index of its last token. */
export function reportNoSemicolon(code: Code, last: number): void {
  const isMistyped = code.text(last) === ',' || code.text(last) === ':';
  const repair = isMistyped ? code.replacing(last, ';', 'End it with ;') : code.adding(last, ';');
  code.complain(last, 'A semicolon is missing.', repair);
}

/** Reports a declaration that is stepped over, if its round brackets do not pair up. */
export function checkBrackets(code: Code, range: Range): void {
  const count = (bracket: string): number => code.slice(range).filter(({ text }) => text === bracket).length;
  if (count('(') !== count(')')) code.complain(range[0], 'The round brackets of this declaration do not pair up.');
}
