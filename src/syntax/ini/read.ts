import { evaluateExpression } from '../cpp/expression';
import { spell, tokensOf } from '../cpp/tokens';
import type { Definition, Fault, Source } from '../definition';
import { BeyondLimits, MAX_EXPANSION } from '../limits';
import { between, endOf, excerpt, insertLines, insertion, lineStart, replacement, slice, wholeLines } from '../text';
import { NoValue, invalid, type Value, type WordSize } from '../value';
import { parseIni, type Entry, type Ini } from './parse';

/** ConfigParser's own limit on references to references. */
const MAX_INTERPOLATION_DEPTH = 10;
const PERCENT = /%(?:%|\((\w+)\)s)?/g;

export interface IniReading {
  readonly definitions: readonly Definition[];
  readonly faults: readonly Fault[];
}

type Report = (fault: Omit<Fault, 'file'>) => void;

/** The entries that belong to the wanted section, or that were evidently meant to. */
function sectionEntries({ text }: Source, { sections, entries }: Ini, wanted: string, report: Report): Entry[] {
  const header = `[${wanted}]`;
  const named = sections.filter(({ name }) => name === wanted);
  const meant = named[0] ?? sections.find(({ name }) => name !== 'DEFAULT');
  const stray = entries.find(({ section }) => !section);
  if (meant && named.length === 0) {
    const message = `The section is called ${excerpt(slice(text, meant.span))}, but must be exactly ${header}.`;
    report({
      code: 'ini-section',
      message,
      span: meant.span,
      repairs: [{ title: `Rename it ${header}`, edits: [replacement(meant.span, header)] }],
    });
  } else if (stray || !meant) {
    const add = insertLines(text, stray ? lineStart(text, stray.keySpan.offset) : text.length, [header]);
    const edits = meant ? [add, replacement(wholeLines(text, meant.span), '')] : [add];
    const message = meant
      ? `Keys come before the ${header} line, so Python rejects the file.`
      : `The ${header} line is missing.`;
    const title = meant ? `Move ${header} up` : `Add ${header}`;
    report({ code: 'ini-section', message, span: stray?.keySpan ?? between(0, 0), repairs: [{ title, edits }] });
  }
  for (const { span } of named.slice(1)) {
    const repairs = [{ title: 'Remove the second one', edits: [replacement(wholeLines(text, span), '')] }];
    report({ code: 'ini-section', message: `${header} appears twice, so Python rejects the file.`, span, repairs });
  }
  const own = entries.filter(({ section }) => !section || section.name === meant?.name);
  const keys = new Set(own.map(({ key }) => key.toLowerCase()));
  return [...entries.filter(({ section, key }) => section?.name === 'DEFAULT' && !keys.has(key.toLowerCase())), ...own];
}

function checkSigns(text: string, { key, valueSpan }: Entry, report: Report): void {
  const written = slice(text, valueSpan);
  const at = (index: number) => ({ offset: valueSpan.offset + index, length: 1 });
  const comment = written.search(/[;#]/);
  if (written[comment] === '#' && lineStart(written, comment) === 0) {
    report({
      code: 'ini-inline-comment',
      message: `The # after ${key} does not start a comment: it is pasted into C++ with the value, and does not compile.`,
      span: at(comment),
      repairs: [{ title: 'Start the comment with ;', edits: [replacement(at(comment), ';')] }],
      name: key,
    });
  }
  if (!written.includes('%')) return;
  const onCommentLine = (index: number): boolean =>
    lineStart(written, index) > 0 && /^\s*[;#]/.test(written.slice(lineStart(written, index), index));
  const lone = [...written.matchAll(PERCENT)].filter((match) => match[0] === '%' && !onCommentLine(match.index));
  if (lone[0]) {
    report({
      code: 'ini-percent',
      message: `The lone % after ${key} makes Python's ConfigParser fail, even inside a comment on the same line.`,
      span: at(lone[0].index),
      repairs: [{ title: 'Write it as %%', edits: lone.map(({ index }) => insertion(at(index).offset, '%')) }],
      name: key,
    });
  }
}

/** A reference brings the whole of the other value, its comment too. Only then is the result cut at the semicolon. */
function interpolate(raw: string, byKey: ReadonlyMap<string, Entry>, budget: { left: number }, depth = 0): string {
  return raw.replace(PERCENT, (_, key: string | undefined) => {
    if (key === undefined) return '%';
    const target = byKey.get(key.toLowerCase());
    if (!target) throw invalid(`it refers to ${excerpt(key)}, which is not a key`);
    if (depth >= MAX_INTERPOLATION_DEPTH) throw invalid('its references go round in a circle, or more than ten deep');
    if ((budget.left -= target.raw.length + 1) < 0) throw new BeyondLimits('References expand to too much text');
    return interpolate(target.raw, byKey, budget, depth + 1);
  });
}

const beforeComment = (raw: string): string => raw.slice(0, raw.search(/[;#]|$/)).trimEnd();

/** Reads one section whose values are cut at the first semicolon and pasted into C++. */
export function readIni(source: Source, section: string, wordSize: WordSize): IniReading {
  const { path: file, text } = source;
  const ini = parseIni(source);
  const faults = [...ini.faults];
  const report: Report = (fault) => faults.push({ ...fault, file });
  const entries = sectionEntries(source, ini, section, report);
  const byKey = new Map(entries.map((entry) => [entry.key.toLowerCase(), entry]));
  const budget = { left: MAX_EXPANSION + text.length };

  const evaluate = ({ raw, keySpan }: Entry): Value => {
    try {
      const tokens = tokensOf(beforeComment(interpolate(raw, byKey, budget)));
      if (tokens.length === 0) throw invalid('it is empty');
      return evaluateExpression(tokens, { wordSize, standard: 14, lookUp: () => undefined });
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      if (error instanceof BeyondLimits)
        report({ code: 'beyond-limits', message: `${error.message}.`, span: keySpan, repairs: [] });
      return error.outcome;
    }
  };

  const definitions = entries.map((entry): Definition => {
    const { key, keySpan } = entry;
    const last = byKey.get(key.toLowerCase()) ?? entry;
    // A comment in the manner of C++ is no part of the value either.
    const length = tokensOf(beforeComment(slice(text, entry.valueSpan))).at(-1)?.end ?? 0;
    const valueSpan = { offset: entry.valueSpan.offset, length };
    checkSigns(text, entry, report);
    if (last !== entry) {
      const keep = (kept: Entry, dropped: Entry) => ({
        title: `Keep ${excerpt(beforeComment(kept.raw))}`,
        edits: [replacement(wholeLines(text, between(dropped.keySpan.offset, endOf(dropped.valueSpan))), '')],
      });
      const message = `${key} appears twice, so Python rejects the file. The last value is shown.`;
      const repairs = entry.raw === last.raw ? [keep(entry, last)] : [keep(last, entry), keep(entry, last)];
      report({ code: 'ini-repeated-key', message, span: last.keySpan, repairs, name: key });
    }
    return {
      language: 'ini',
      form: 'key',
      name: key,
      scope: [],
      file,
      span: between(keySpan.offset, endOf(valueSpan)),
      nameSpan: keySpan,
      valueSpan,
      text: spell(tokensOf(beforeComment(entry.raw))),
      value: evaluate(entry),
      status: last === entry ? 'counts' : 'replaced',
    };
  });
  return { definitions, faults };
}
