import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/diffEditor/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/cpp/register';
import 'monaco-editor/languages/definitions/ini/register';
import { RESERVED } from '../../../syntax/fpp/tokens';
import { PRIMITIVES } from '../../../syntax/value';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

const PALETTES = {
  light: {
    base: 'vs',
    text: '1b2230',
    comment: '5c6675',
    keyword: '2458d3',
    number: '0b6b53',
    string: '9a4a06',
    surface: 'ffffff',
    added: '1a9c5b',
    removed: 'e5484d',
  },
  dark: {
    base: 'vs-dark',
    text: 'e3e8f0',
    comment: '9ba6b7',
    keyword: '8fb2ff',
    number: '6fd8b4',
    string: 'f0b77a',
    surface: '14181f',
    added: '2fbf71',
    removed: 'ff6369',
  },
} as const;

for (const [name, { base, text, comment, keyword, number, string, surface, added, removed }] of Object.entries(
  PALETTES,
)) {
  const tokens = {
    '': text,
    comment,
    keyword,
    metatag: keyword,
    type: keyword,
    key: text,
    number,
    'number.hex': number,
    string,
    annotation: comment,
  };
  monaco.editor.defineTheme(name, {
    base,
    inherit: true,
    rules: Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      'editor.background': `#${surface}`,
      'editorLineNumber.foreground': `#${comment}`,
      'editorLineNumber.dimmedForeground': `#${comment}`,
      'editorLineNumber.activeForeground': `#${text}`,
      'diffEditor.insertedLineBackground': `#${added}14`,
      'diffEditor.insertedTextBackground': `#${added}1c`,
      'diffEditor.removedLineBackground': `#${removed}14`,
      'diffEditor.removedTextBackground': `#${removed}1c`,
    },
  });
}

monaco.languages.register({ id: 'fpp' });
monaco.languages.setMonarchTokensProvider('fpp', {
  types: [...PRIMITIVES.keys(), 'string'],
  keywords: [...RESERVED.keys()],
  tokenizer: {
    root: [
      [/#.*/, 'comment'],
      [/@.*/, 'annotation'],
      [/"""/, 'string', '@longString'],
      [/"(\\.|[^"\\])*"?/, 'string'],
      [/\$?[A-Za-z_]\w*/, { cases: { '@types': 'type', '@keywords': 'keyword', '@default': 'identifier' } }],
      [/0[xX][\da-fA-F]+|\d+(\.\d*)?([eE][+-]?\d+)?/, 'number'],
    ],
    longString: [
      [/"""/, 'string', '@pop'],
      [/[^"]+|"/, 'string'],
    ],
  },
});

export { monaco };
