import { maskConflicts } from '../conflicts';
import type { Fault, Source } from '../definition';
import { between, countUpTo } from '../text';
import { tokenize, type Token } from './tokens';

const SIGNS = /^(->|<<|>>|[()[\]{}*+,\-/:;=.])$/;

/** A character that cannot be seen, or that looks like another, is named by its code. */
function describeCharacter(character: string): string {
  if (character === '\u00a0') return 'a no-break space';
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return /[!-~]/.test(character) ? `the character ${character}` : `the character U+${code}`;
}

/** The tokens of a model file, and the mistakes that show without parsing it. Of a merge conflict the first side is read. */
export function scanModel(source: Source): { tokens: readonly Token[]; faults: readonly Fault[] } {
  const { text, faults: conflicts } = maskConflicts(source);
  const { tokens, faults, annotations } = tokenize({ path: source.path, text });
  const faultAt = (offset: number, message: string): Fault => ({
    code: 'syntax',
    message,
    file: source.path,
    span: between(offset, offset + 1),
    repairs: [],
  });
  const stray = tokens.find(({ kind, text }) => kind === 'sign' && !SIGNS.test(text));
  const elements = tokens.filter(({ kind }) => kind !== 'newline');
  const offsets = elements.map(({ offset }) => offset);
  const orphan = annotations.find((offset) => {
    const next = elements[countUpTo(offsets, offset)];
    return text[offset + 1] !== '<' && (!next || (next.kind === 'sign' && ')]}'.includes(next.text)));
  });
  return {
    tokens,
    faults: [
      ...conflicts.map((fault) => ({ ...fault, message: 'A merge has left its markers in the file.' })),
      ...(stray ? [faultAt(stray.offset, `FPP does not allow ${describeCharacter(stray.text)} here.`)] : []),
      ...faults,
      ...(orphan === undefined ? [] : [faultAt(orphan, 'No definition follows this @ annotation.')]),
    ],
  };
}
