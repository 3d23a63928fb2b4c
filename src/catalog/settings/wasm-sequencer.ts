import { BYTES, FPP_CONSTANT, MACRO, constexpr, count, group } from '../setting';

const HEADING = 'WebAssembly sequencer';

const copyOf = (macro: string) => ({
  about: `The C++ name of ${macro}. The interpreter reads the macro, so change that one.`,
  default: macro,
});

export const wasmSequencer = [
  ...group(
    'components',
    HEADING,
    {
      file: 'WasmSequencerCfg.fpp',
      form: FPP_CONSTANT,
      scope: ['Svc', 'Wasm'],
      since: 'v4.4',
      exported: true,
      kind: count('chars'),
    },
    [
      {
        id: 'Wasm.DEFAULT_SEQ_BASE_DIR',
        name: 'DEFAULT_SEQ_BASE_DIR',
        title: 'Module directory',
        about: 'Goes before the path of every module, as it is, until a parameter says otherwise.',
        kind: { is: 'string' },
        default: '""',
      },
      {
        name: 'MODULE_NAME_STRING_SIZE',
        title: 'Module name',
        about: 'The longest name by which commands and events know a loaded module.',
        default: '16',
      },
      {
        name: 'GLOBAL_NAME_STRING_SIZE',
        title: 'Global’s name',
        about: 'The longest name of a variable that a command can read or set.',
        default: '16',
      },
      {
        name: 'GUEST_EVENT_MESSAGE_SIZE',
        title: 'Message from a module',
        about: 'The longest text that a sequence can send as an event.',
        default: '128',
      },
      {
        name: 'DEFAULT_INSTRUCTION_FUEL',
        title: 'Instructions in a turn',
        about: 'How long a sequence runs before the sequencer looks at its queue again. A parameter can change it.',
        kind: count('steps'),
        default: '1000',
      },
      {
        name: 'MAX_SERIAL_OUT_PORTS',
        title: 'Outputs of a module',
        about: 'How many serial ports a sequence can send to.',
        kind: count('ports'),
        default: '5',
      },
      {
        name: 'MAX_SERIAL_IN_PORTS',
        title: 'Inputs of a module',
        about: 'How many serial ports a sequence can receive from. Each has a queue.',
        kind: count('ports'),
        default: '5',
      },
    ],
  ),
  ...group('components', HEADING, { file: 'WasmSequencerSpacewasmConfig.h', form: MACRO, since: 'v4.4' }, [
    {
      name: 'WASM_SEQ_SPACEWASM_PAGE_SIZE',
      title: 'Heap page',
      about:
        'The interpreter takes its memory in pages of this size, 512 at least. Write a plain number: the Rust build reads it too.',
      kind: BYTES,
      default: '8192',
    },
    {
      name: 'WASM_SEQ_SPACEWASM_MAX_PAGES',
      title: 'Heap pages',
      about: 'The most that the topology can give one sequencer.',
      kind: count('pages'),
      default: '32',
    },
    {
      name: 'WASM_SEQ_MAX_SEQUENCERS',
      title: 'WebAssembly sequencers',
      about: 'How many instances one program can have.',
      kind: count(),
      default: '8',
    },
  ]),
  ...group(
    'components',
    HEADING,
    {
      file: 'WasmSequencerConfig.hpp',
      form: constexpr('FwSizeType'),
      scope: ['Svc', 'WasmSequencerConfig'],
      since: 'v4.4',
      kind: count(),
    },
    [
      {
        name: 'MAX_GUEST_MODULES',
        title: 'Modules loaded at once',
        about: 'Their list comes out of the interpreter’s heap, and asserts at start-up if it does not fit.',
        form: constexpr('U8'),
        kind: count('modules'),
        default: '8',
      },
      {
        name: 'MAX_BACKPATCH_ITERATIONS',
        title: 'Jumps to one label',
        about: 'Bounds a loop in loading. Only a very large module needs more; 0 lifts the bound.',
        form: constexpr('U32'),
        kind: count(undefined, 0),
        default: '32768',
      },
      {
        name: 'LOAD_READ_CHUNK_SIZE',
        title: 'Loading block',
        about: 'Stack space for reading a module from its file.',
        kind: BYTES,
        default: '512',
      },
      {
        name: 'MAX_CONCURRENT_WAIT_COMMANDS',
        title: 'Waiting commands',
        about: 'How many commands can wait for one sequencer to finish.',
        kind: count('commands'),
        default: '8',
      },
      { name: 'SPACEWASM_PAGE_SIZE', title: 'Heap page, for C++', ...copyOf('WASM_SEQ_SPACEWASM_PAGE_SIZE') },
      { name: 'SPACEWASM_MAX_PAGES', title: 'Heap pages, for C++', ...copyOf('WASM_SEQ_SPACEWASM_MAX_PAGES') },
      { name: 'MAX_SEQUENCERS', title: 'Sequencers, for C++', ...copyOf('WASM_SEQ_MAX_SEQUENCERS'), inferred: true },
    ],
  ),
];
