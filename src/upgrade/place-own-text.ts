import { takesOverrides, type ReleaseId } from '../catalog/releases';
import { conditionsOf } from '../configuration/conditions';
import type { Configuration } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { renamed } from '../edit/copy-value';
import { addLines } from '../edit/definitions';
import { configFile } from '../project/config-file';
import { paragraphs } from '../project/generate-text';
import type { Project, ProjectFile } from '../project/project';
import { scan } from '../syntax/cpp/scan';
import { languageOf } from '../syntax/definition';
import { groupBy } from '../syntax/group-by';
import type { Piece } from './collect-own-text';

const REMOVED_TYPES = /\bNATIVE_(U?)INT_TYPE\b/g;
/** From v4 the types, and from v4.1 many constants, are generated, and reach C++ through this. */
const GENERATED_NAMES = '#include <Fw/FPrimeBasicTypes.hpp>';

/** Declarations that go into a header without an include guard get one of their own, named after where they are from. */
function readOnce(file: ProjectFile, lines: readonly string[], from: string): readonly string[] {
  if (languageOf(file.path) !== 'cpp' || scan(file).guard) return lines;
  const name = `PROJECT_${from.replace(/\W/g, '_').toUpperCase()}`;
  return [`#ifndef ${name}`, `#define ${name}`, ...lines, '#endif'];
}

/** The file that a piece goes to. FpConfig.h must stay valid C, and in v4 is read before F´'s own types exist. */
export function destinationOf(
  { sort, definition }: Piece,
  name: string,
  source: Configuration,
  release: ReleaseId,
): string {
  const suitsC = definition?.form === 'alias' && !(takesOverrides(release) && source.byName.has(definition.text));
  return name === 'FpConfig.h' && sort === 'declaration' && !suitsC ? 'FpConfig.hpp' : name;
}

/** Includes and macros go before the settings, which may use them. One under an `#if` on another definition must follow that. */
const goesFirst = ({ sort, definition }: Piece, { byName }: Configuration): boolean =>
  sort === 'directive' &&
  !(definition ? conditionsOf(definition) : []).some(({ names }) =>
    names.some((name) => name !== definition?.name && byName.has(name)),
  );

/** Adds the project's own text to the later release's file of a name, in that release's words. */
export function withPieces(start: Project, source: Configuration, pieces: readonly Piece[], name: string): Project {
  const [target, isV4] = [resolve(start), takesOverrides(start.release)];
  const reworded = (line: string): string =>
    renamed(isV4 ? line.replace(REMOVED_TYPES, (_, unsigned) => (unsigned ? 'U32' : 'I32')) : line, source, target);
  let project = start;
  for (const [home, here] of groupBy(pieces, (piece) => destinationOf(piece, name, source, start.release))) {
    for (const place of ['first', 'last'] as const) {
      const chosen = here.filter((piece) => goesFirst(piece, source) === (place === 'first'));
      const file = configFile(project, home);
      if (!file || chosen.length === 0) continue;
      const includes = isV4 && place === 'last' && home.endsWith('.hpp') && !file.text.includes(GENERATED_NAMES);
      const lines = paragraphs([
        ...(includes ? [[GENERATED_NAMES]] : []),
        ...chosen.map((piece) => piece.lines.map(reworded)),
      ]);
      project = addLines(project, file, place === 'first' ? lines : readOnce(file, lines, name), place);
    }
  }
  return project;
}
