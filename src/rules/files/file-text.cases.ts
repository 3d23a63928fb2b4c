import { defaultText } from '../../testing/projects';
import { parameters } from '../../testing/trees';

/** Each of these puts its lines at the end of a default file. */
const inHeader = (lines) => ({ files: { 'PrmDbImplCfg.hpp': `${parameters(25)}${lines}\n` } });
const inFpp = (lines, release = 'v4.2') => ({
  files: { 'AcConstants.fpp': `${defaultText('AcConstants.fpp', release)}${lines}\n` },
});
const inIni = (lines) => ({ files: { 'AcConstants.ini': `${defaultText('AcConstants.ini')}${lines}\n` } });

const ini = (from, to) => ({ files: { 'AcConstants.ini': defaultText('AcConstants.ini').replace(from, to) } });

/** A file of the project's own, which the build does not read. */
const inSpareFpp = (text) => ({ files: { 'Spare.fpp': `${text}\n` } });

const encoded = (name, start, encoding, release = 'v2.0') => ({
  files: { [name]: Buffer.from(start + defaultText(name, release), encoding) },
});

const AT_MOST_30 = inHeader('static_assert(PRMDB_NUM_DB_ENTRIES <= 30, "The flash is full");');

const nested = (depth) => `${'#if 1\n'.repeat(depth)}${'#endif\n'.repeat(depth)}`;

// What the autocoder does with an ini file was measured on v2.0.0.
export default {
  syntax: [
    ['none', 'v4.2', '', inFpp('constant Mine = 1')],
    ['error', 'v4.2', '', inFpp('constant Mine 1')],
    ['warning', 'v4.2', '', inSpareFpp('constant Mine 1')],
    ['none', 'v2.0', '', inHeader('enum { MINE = 1 };')],
    ['error', 'v2.0', '', inHeader('enum { MINE = 1 ;')],
    ['none', 'v2.0', '', inIni('Mine: 1')],
    ['error', 'v2.0', '', inIni('stray words')],
  ],
  'merge-conflict': [
    ['none', 'v2.0', '', inHeader('// =======')],
    ['error', 'v2.0', '', inHeader('<<<<<<< HEAD\n#define MINE 1\n=======\n#define MINE 2\n>>>>>>> theirs')],
    ['error', 'v4.2', '', inFpp('<<<<<<< HEAD\nconstant Mine = 1\n=======\nconstant Mine = 2\n>>>>>>> theirs')],
  ],
  'unclosed-comment': [
    ['none', 'v2.0', '', inHeader('/* A remark. */')],
    ['error', 'v2.0', '', inHeader('/* A remark.')],
  ],
  'unbalanced-conditional': [
    ['none', 'v2.0', '', inHeader('#if 1\n#endif')],
    ['error', 'v2.0', '', inHeader('#if 1')],
    ['error', 'v2.0', '', inHeader('#endif')],
  ],
  'failed-assertion': [
    ['none', 'v4.2', 'PRMDB_NUM_DB_ENTRIES=30', AT_MOST_30],
    ['error', 'v4.2', 'PRMDB_NUM_DB_ENTRIES=31', AT_MOST_30],
    ['none', 'v4.2', '', inHeader('#if 0\n#error Not this board\n#endif')],
    ['error', 'v4.2', '', inHeader('#if 1\n#error Not this board\n#endif')],
  ],
  // The limit of 200 levels is our own.
  'beyond-limits': [
    ['none', 'v2.0', '', inHeader(nested(200))],
    ['error', 'v2.0', '', inHeader(nested(202))],
  ],
  'undefined-name': [
    ['none', 'v4.2', '', inFpp('constant Mine = HealthPingPorts')],
    ['error', 'v4.2', '', inFpp('constant Mine = HealthPingPort')],
    ['warning', 'v4.2', '', inSpareFpp('constant Mine = HealthPingPort')],
    ['none', 'v2.0', '', inHeader('enum { MINE = PRMDB_NUM_DB_ENTRIES };')],
    ['error', 'v2.0', '', inHeader('enum { MINE = PRMDB_NUM_DB_ENTRIE };')],
    // A macro that nothing uses may stand for any text.
    ['none', 'v2.0', '', inHeader('#define MINE PRMDB_NUM_DB_ENTRIE')],
  ],
  // Of loose files, one that is not here may only not have been picked.
  'absent-include': [
    ['none', 'v2.0', '', inHeader('#include "FpConfig.hpp"')],
    ['warning', 'v2.0', '', inHeader('#include "FpConfg.hpp"')],
    ['none', 'v4.2', '', { files: { ...inFpp('include "Mine.fppi"').files, 'Mine.fppi': 'constant Mine = 1\n' } }],
    ['warning', 'v4.2', '', inFpp('include "Mine.fppi"')],
  ],
  'later-language': [
    // The FPP of v4 is the first with type aliases.
    ['none', 'v4.0', '', inFpp('type Mine = U8', 'v4.0')],
    ['error', 'v3.5', '', inFpp('type Mine = U8', 'v3.5')],
  ],
  'invalid-definition': [
    ['none', 'v4.2', '', inFpp('array Mine = [1] U8')],
    ['error', 'v4.2', '', inFpp('array Mine = [0] U8')],
    ['warning', 'v4.2', '', inSpareFpp('array Mine = [0] U8')],
  ],
  'ini-section': [
    ['none', 'v2.0', '', inIni('[Mine]')],
    ['error', 'v2.0', '', inIni('[Component]')],
    ['error', 'v2.0', '', ini('[Component]', '[component]')],
    ['error', 'v2.0', '', ini('[Component]', '')],
  ],
  'ini-repeated-key': [
    ['none', 'v2.0', '', inIni('Mine = 2')],
    ['error', 'v2.0', '', inIni('healthpingports = 2')],
  ],
  // The next three faults do no harm on a key that no model uses.
  'ini-indented-key': [
    ['none', 'v2.0', '', ini('HealthPingPorts', '  # A remark.\nHealthPingPorts')],
    ['error', 'v2.0', '', ini('HealthPingPorts', '  HealthPingPorts')],
    ['warning', 'v2.0', '', inIni('Mine = 1\n  Other = 2')],
  ],
  'ini-inline-comment': [
    ['none', 'v2.0', '', ini('HealthPingPorts = 25', '$&; A remark.')],
    ['error', 'v2.0', '', ini('HealthPingPorts = 25', '$& # A remark.')],
    ['warning', 'v2.0', '', inIni('Mine = 1 # A remark.')],
  ],
  'ini-percent': [
    ['none', 'v2.0', '', inIni('; 50% more')],
    ['error', 'v2.0', '', ini('HealthPingPorts = 25', '$& ; 50% more')],
    ['warning', 'v2.0', '', inIni('Mine = 1 ; 50% more')],
  ],
  'file-encoding': [
    ['none', 'v2.0', '', encoded('AcConstants.ini', '# café\n', 'utf8')],
    ['error', 'v2.0', '', encoded('AcConstants.ini', '# café\n', 'latin1')],
    ['error', 'v2.0', '', encoded('AcConstants.ini', '\uFEFF', 'utf8')],
    ['error', 'v4.2', '', encoded('AcConstants.fpp', '\uFEFF', 'utf8', 'v4.2')],
    // g++ takes a byte-order mark, and any byte in a comment.
    ['none', 'v2.0', '', encoded('PrmDbImplCfg.hpp', '\uFEFF', 'utf8')],
    ['none', 'v2.0', '', encoded('PrmDbImplCfg.hpp', '// café\n', 'latin1')],
    ['error', 'v2.0', '', encoded('PrmDbImplCfg.hpp', '\uFEFF', 'utf16le')],
  ],
};
