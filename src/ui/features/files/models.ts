import { lineStartsOf } from '../../../project/positions';
import { fileAt, isText, type ProjectFile } from '../../../project/project';
import { editFile } from '../../../project/update-file';
import { languageOf } from '../../../syntax/definition';
import { applyEdits } from '../../../syntax/text';
import { typeIntoFile, useEditor } from '../../state/editor';
import { takeInKeys } from '../../state/waiting-keys';
import { monaco } from './monaco';
import { difference, editOf, pictureOf } from './monaco-text';

type Model = monaco.editor.ITextModel;

/** A Monaco model that follows a text. */
class Picture {
  readonly model: Model;
  /** The text that the model holds now. */
  private shown: string;
  private following = false;

  constructor(path: string, text: string, onEdit?: (changes: monaco.editor.IModelContentChange[]) => void) {
    this.shown = pictureOf(text);
    this.model = monaco.editor.createModel(
      this.shown,
      path.endsWith('.fppi') ? 'fpp' : (languageOf(path) ?? 'plaintext'),
    );
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    // Monaco would otherwise tidy white space that the user did not touch.
    this.model.updateOptions({
      trimAutoWhitespace: false,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.model.onDidChangeContent(({ changes }) => {
      if (this.following) return;
      this.shown = applyEdits(
        this.shown,
        changes.map(({ rangeOffset, rangeLength, text: typed }) => ({
          offset: rangeOffset,
          length: rangeLength,
          text: pictureOf(typed),
        })),
      );
      onEdit?.(changes);
    });
  }

  follow(text: string): void {
    const next = pictureOf(text);
    if (next === this.shown) return;
    const { offset, length, text: inserted } = difference(this.shown, next);
    const range = monaco.Range.fromPositions(
      this.model.getPositionAt(offset),
      this.model.getPositionAt(offset + length),
    );
    this.shown = next;
    this.following = true;
    this.model.applyEdits([{ range, text: inserted }]);
    this.following = false;
  }
}

const current = new Map<string, Picture>();
const original = new Map<string, Picture>();

function takeEdits(path: string, changes: readonly monaco.editor.IModelContentChange[]): void {
  typeIntoFile(path, (project) => {
    const file = fileAt(project, path);
    if (!file) return project;
    const edits = changes.map((each) => editOf(file.text, lineStartsOf(file), each));
    return editFile(project, path, edits);
  });
  // An edit can join a lone CR and an LF into one line break. Monaco must learn of the lost line before the next key.
  const { project } = useEditor.getState();
  if (project && /\r(?!\n)/.test(fileAt(project, path)?.text ?? '')) takeInKeys();
}

function modelIn(
  pictures: Map<string, Picture>,
  path: string,
  text: string,
  onEdit?: (changes: monaco.editor.IModelContentChange[]) => void,
): Model {
  const picture = pictures.get(path) ?? new Picture(path, text, onEdit);
  pictures.set(path, picture);
  picture.follow(text);
  return picture.model;
}

/** The model of a file, brought up to date. Typing into it edits the project. */
export const modelOf = (file: ProjectFile): Model =>
  modelIn(current, file.path, isText(file) ? file.text : '', (changes) => takeEdits(file.path, changes));

export const originalModelOf = (file: ProjectFile): Model =>
  modelIn(original, file.path, isText(file) ? file.original.text : '');

export function fileOf(model: Model): ProjectFile | undefined {
  const { project } = useEditor.getState();
  const path = [...current].find(([, picture]) => picture.model === model)?.[0];
  return project && path !== undefined ? fileAt(project, path) : undefined;
}

export function disposeModels(): void {
  for (const pictures of [current, original]) {
    for (const { model } of pictures.values()) model.dispose();
    pictures.clear();
  }
}
