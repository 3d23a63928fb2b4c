import fc from 'fast-check';
import { resolve } from '../configuration/resolve';
import { whyReadOnly } from '../edit/field';
import { setValue } from '../edit/set-value';
import { newProject } from '../project/default-files';

export const seeded = (numRuns) => ({ seed: 20210610, numRuns });

function textFor({ kind }) {
  const number = fc.integer({ min: Math.max(kind.min ?? 0, 0), max: Math.min(kind.max ?? 120, 120) });
  switch (kind.is) {
    case 'switch':
      return fc.constantFrom('0', '1');
    case 'type':
      return fc.constantFrom(...kind.choices.map(({ name }) => name));
    case 'choice':
      return fc.constantFrom(...kind.options.map(({ text }) => text));
    case 'integer':
      return fc.oneof(
        number.map(String),
        number.map((n) => `0x${n.toString(16)}`),
        number.map((n) => `${n} * 3 / 3 + 0`),
      );
    default:
      return undefined;
  }
}

/** A setting of the release with a text that is in its range. */
export function anyEdit(release) {
  const editable = resolve(newProject(release)).settings.filter(
    (state) => state.role === 'catalog' && !whyReadOnly(state) && textFor(state.setting),
  );
  return fc
    .constantFrom(...editable)
    .chain(({ setting }) => textFor(setting).map((text) => ({ id: setting.id, text })));
}

export const applyEdits = (start, edits) =>
  edits.reduce((project, { id, text }) => setValue(project, id, text).project ?? project, start);

const PIECES = [
  ...'#define |#if |#ifdef |#ifndef |#elif |#else|#endif|#undef |#include "FpConfig.hpp"|#error |enum |namespace |typedef |static const |using |struct |sizeof|defined'.split(
    '|',
  ),
  ...'constant |module |type |array |default |dictionary |instance |"""|@<|@|$'.split('|'),
  ...'( ) { } [ ] , ; = : :: ? + - * / % << # ## ... . " \' \\ /* */ // R"( %(a)s [Component]'.split(' '),
  ...[
    '<<<<<<< ours',
    '=======',
    '>>>>>>> theirs',
    '\n',
    '\n',
    '\n',
    '\r\n',
    '\r',
    ' ',
    ' ',
    '\t',
    'é',
    '0',
    '1',
    '0x1F',
    '1.5',
    'A',
    'B',
    'U8',
    'A(',
    'TimeBase',
  ],
  ...['FW_COM_BUFFER_MAX_SIZE', 'HealthPingPorts', 'TB_NONE'],
];

/** Text made of the parts that the scanners care about, in any order. */
export const anySoup = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' })
  .map((pieces) => pieces.join(''));
