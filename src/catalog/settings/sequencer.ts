import { EMPTY_ARRAY } from '../failure';
import { BYTES, FPP_CONSTANT, MOVED, count, group } from '../setting';

const REGISTERS = {
  until: 'v4.0',
  fate: 'The sequencer now has a stack instead of registers: see MAX_STACK_SIZE.',
} as const;

export const sequencer = [
  ...group(
    'components',
    'Fpy sequencer',
    {
      file: 'FpySequencerCfg.fpp',
      form: FPP_CONSTANT,
      scope: ['Svc', 'Fpy'],
      since: 'v4.0',
      kind: BYTES,
      changes: { 'v4.2': { exported: true } },
    },
    [
      {
        name: 'MAX_SEQUENCE_STATEMENT_COUNT',
        title: 'Statements in a sequence',
        about:
          'A longer sequence is refused. Each statement takes a whole statement buffer, so this decides the sequencer’s size.',
        kind: count('statements', 1, 0xffff),
        default: '1024',
        changes: { 'v4.2': { default: '2048' } },
      },
      {
        name: 'MAX_SEQUENCE_ARG_COUNT',
        title: 'Arguments of a sequence',
        about: 'A sequence with more is refused.',
        kind: count('arguments', 1, 255),
        default: '16',
      },
      {
        ...REGISTERS,
        name: 'NUM_REGISTERS',
        title: 'Number registers',
        about: 'A sequence that uses a higher one fails.',
        kind: count('registers', 1, 255),
        default: '128',
      },
      {
        ...REGISTERS,
        name: 'NUM_SERIALIZABLE_REGISTERS',
        title: 'Value registers',
        about: 'Each can hold one channel or parameter value.',
        kind: count('registers'),
        default: '16',
      },
      {
        ...REGISTERS,
        name: 'MAX_SERIALIZABLE_REGISTER_SIZE',
        title: 'Value register size',
        about: 'Must hold a telemetry buffer and a parameter buffer. It does not follow the com buffer by itself.',
        default: '512 - 4 - 4',
      },
      {
        name: 'MAX_STACK_SIZE',
        title: 'Sequence stack',
        about: 'Room for a sequence’s variables and operands. It must hold a telemetry buffer and a parameter buffer.',
        default: '65535',
        since: 'v4.1',
      },
      {
        name: 'MAX_DIRECTIVE_SIZE',
        title: 'Directive size',
        about: 'The longest constant that a sequence can push or send as arguments.',
        default: '2048',
        since: 'v4.1',
      },
      {
        name: 'DEFAULT_SEQ_BASE_DIR',
        title: 'Sequence directory',
        about: 'Where a sequence’s path starts from, until a parameter says otherwise.',
        kind: { is: 'string' },
        default: '""',
        since: 'v4.3',
      },
      {
        name: 'SerialPortIndex',
        title: 'Serial outputs',
        about: 'One output port for each entry, through which a sequence can send data of any type.',
        form: { as: 'fpp-enum', type: 'FwIndexType' },
        kind: {
          is: 'list',
          numbering: 'index',
          counter: 'MAX_SERIAL_PORTS',
          members: [
            ...[0, 1, 2, 3, 4].map((port) => ({ name: `EXAMPLE_PORT_${port}`, default: String(port) })),
            { name: 'MAX_SERIAL_PORTS', default: '5', about: 'Counts the others', required: true },
          ],
        },
        since: 'v4.3',
        inferred: true,
      },
    ],
  ),
  ...group('components', 'Fpy sequencer', { ...MOVED, since: 'v4.0' }, [
    {
      name: 'FW_STATEMENT_ARG_BUFFER_MAX_SIZE',
      tooSmall: { ...EMPTY_ARRAY, isInCore: true },
      usedBy: ['Svc.FpySequencer'],
      title: 'Statement buffer',
      about: 'The arguments of one statement. Override it downwards to shrink the sequencer.',
      kind: BYTES,
      default: '(FW_CMD_ARG_BUFFER_MAX_SIZE)',
    },
  ]),
  ...group('buffers', 'Outside the com buffer', { file: 'AcConstants.fpp', form: FPP_CONSTANT, since: 'v4.3' }, [
    {
      name: 'SequenceArgumentsMaxSize',
      title: 'Arguments for a sequence',
      about:
        'What a command can hand to the sequence that it starts. It shares the command buffer with the file’s name.',
      kind: BYTES,
      default:
        'FW_CMD_ARG_BUFFER_MAX_SIZE - sizeof(FwSizeStoreType) - FileNameStringSize - sizeof(U8) - sizeof(FwSizeType)',
      changes: { 'v4.4': { default: '12' } },
    },
  ]),
];
