import { CONVERSION } from '../../catalog/failure';
import { summarise } from '../../configuration/changes';
import { defaultsOf } from '../../configuration/resolve';
import { DESCRIPTOR, PAYLOADS } from '../../sizing/packets';
import { isModelled } from '../../sizing/usage';
import { valueText } from '../../syntax/value';
import { BITS_64, NO_MODEL, UNREAD_CODE, compiledWith, has } from '../conditions';
import { restore, setTo, turn } from '../fix';
import { advice, asserts, breaksGroundLink, doesNotBuild, losesData, losesDataUnderLoad, when } from '../problem';
import type { Rule } from '../rule';

const TRUE = 'FW_SERIALIZE_TRUE_VALUE';
const FALSE = 'FW_SERIALIZE_FALSE_VALUE';

const PRODUCT_PRIORITY = 'FwDpPriorityType';

const needed = (id: string, why: string): Rule => ({
  id: 'number-type-needed',
  source: 'Fw/Types/BasicTypes.hpp',
  about: 'A number type that the framework uses is switched off.',
  setting: id,
  check: (values) =>
    !values.on(id) && doesNotBuild([id], `${id} is off, but ${why}, so F´ will not compile.`, turn(values, id, true)),
});

/** The stock subtopologies have base ids from 0x01000000 up, and generated code keeps a base id in 32 bits. */
const v4Id = (id: string): Rule => ({
  id: 'id-width',
  source: 'Svc/Subtopologies',
  about: 'An id type is not the U32 that the stock subtopologies and generated code assume.',
  since: 'v4.0',
  check: (values) => {
    const width = values.width(id);
    if (
      width === 4 ||
      values.follows(id) ||
      (width < 4 && id !== 'FwIdType' && id !== 'FwDpIdType' && isModelled(values.configuration))
    )
      return undefined;
    const outcome =
      width < 4
        ? 'cannot hold the stock base ids, which start at 0x01000000. Unless you lower them all, ids collide at start-up'
        : 'is narrowed in generated code, which fails in a build that uses -Wconversion with -Werror, as Ref does';
    // Generated code passes a base id on as 32 bits, and as the id of a data product.
    const isNarrowed = id === 'FwIdType' ? width > 4 : id === 'FwDpIdType' && width < 4;
    const report = isNarrowed
      ? when(id === 'FwDpIdType' && has('Svc.DpManager'), when(compiledWith(...CONVERSION), doesNotBuild))
      : when(UNREAD_CODE, width < 4 ? asserts : doesNotBuild);
    return report([id], `${values.show(id)} ${outcome}.`, restore(values, id));
  },
});

export const types: readonly Rule[] = [
  needed('FW_HAS_32_BIT', 'U32 is used throughout the framework'),
  needed('FW_HAS_16_BIT', 'file packets use U16'),
  needed('FW_HAS_F64', 'Fw/Types/PolyType.cpp uses F64 regardless'),
  {
    id: 'pointers-need-64-bit',
    source: 'Fw/Types/BasicTypes.hpp',
    about: '64-bit integers are off, which fails on any target with 64-bit pointers.',
    setting: 'FW_HAS_64_BIT',
    check: (values) =>
      !values.on('FW_HAS_64_BIT') &&
      when(BITS_64, doesNotBuild)(
        ['FW_HAS_64_BIT'],
        `FW_HAS_64_BIT is off. ${values.since('v4.0') ? 'The stock Unix platform has 64-bit sizes, so F´ will not compile for it' : 'F´ keeps pointers in a U64 on a 64-bit target, so it will not compile for one'}, a workstation included.`,
        turn(values, 'FW_HAS_64_BIT', true),
      ),
  },
  {
    id: 'type-switched-off',
    source: 'Fw/Types/BasicTypes.hpp',
    about: 'A field has a 64-bit type while 64-bit integers are off.',
    setting: 'FW_HAS_64_BIT',
    check: (values) =>
      !values.on('FW_HAS_64_BIT') &&
      values.configuration.settings
        .filter(
          ({ role, setting, definition }) =>
            role === 'catalog' && setting.kind.is === 'type' && /^[UI]64$/.test(definition?.text ?? ''),
        )
        .map(({ setting: { id } }) =>
          doesNotBuild(
            [id, 'FW_HAS_64_BIT'],
            `${values.show(id)} does not exist while FW_HAS_64_BIT is off, so F´ will not compile.`,
            turn(values, 'FW_HAS_64_BIT', true),
            restore(values, id),
          ),
        ),
  },
  {
    id: 'true-equals-false',
    source: 'Fw/Types/Serializable.cpp',
    about: 'True and false are serialized as the same byte.',
    check: (values) =>
      values.number(TRUE) === values.number(FALSE) &&
      losesData(
        [TRUE, FALSE],
        `${TRUE} and ${FALSE} are both ${values.number(TRUE)}, so every false is read back as true, with no error.`,
        restore(values, TRUE),
        restore(values, FALSE),
      ),
  },
  {
    id: 'ground-system-must-match',
    source: 'fprime-gds',
    about: 'A setting that shapes packets differs from what the standard ground system expects.',
    check: (values) =>
      values.configuration.settings
        .filter(({ setting, role }) => setting.ground && role === 'catalog')
        .flatMap((state) => {
          const { setting, changed, value, default: standard } = state;
          if (!standard) return [];
          const known = valueText(value) !== undefined;
          if (
            setting.kind.is === 'list'
              ? !changed
              : !known || valueText(value) === valueText(standard.value) || values.follows(setting.id)
          )
            return [];
          const was = defaultsOf(values.configuration.project).byId.get(setting.id);
          const difference =
            setting.kind.is === 'list'
              ? 'has other entries than the default'
              : `is ${summarise(state)}, not ${was ? summarise(was) : ''}`;
          if (setting.ground === 'learned')
            return advice(
              [setting.id],
              `${setting.name} ${difference}. That changes packets; the ground system learns it from the new dictionary.`,
            );
          return breaksGroundLink(
            [setting.id],
            `${setting.name} ${difference}. The standard F´ ground system has the default built in, and misreads packets until it is changed to match.`,
            restore(values, setting.id),
          );
        }),
  },
  {
    // Svc/Deframer and Svc/FramingProtocol/FprimeProtocol.cpp; in v1.5, Svc/GroundInterface.
    id: 'descriptor-fixed-in-link',
    source: 'Svc/Deframer',
    until: 'v3.6',
    about: 'The standard link components assume a 4-byte descriptor, whatever its type is.',
    check: (values) =>
      values.width(DESCRIPTOR) !== 4 &&
      breaksGroundLink(
        [DESCRIPTOR],
        values.since('v3.1')
          ? `The Framer puts a 4-byte descriptor before each file packet in spite of ${values.show(DESCRIPTOR)}, so the ground cannot read files and other packets alike.`
          : `${values.since('v2.0') ? 'The Deframer and Framer assume' : 'GroundInterface assumes'} a 4-byte descriptor in spite of ${values.show(DESCRIPTOR)}. Uplinked commands can vanish without a trace, and file packets keep 4 bytes.`,
        setTo(values, DESCRIPTOR, 'U32'),
      ),
  },
  ...Object.values(PAYLOADS).map(({ id, noun }): Rule => ({
    id: 'id-too-narrow',
    source: 'Svc/CmdDispatcher/CommandDispatcherImpl.cpp',
    conditions: [NO_MODEL],
    until: 'v3.6',
    about: 'An id type is too narrow for the base ids of a usual topology.',
    check: (values) => {
      const outcome =
        noun === 'command'
          ? 'opcodes collide and the dispatcher asserts at start-up'
          : `different ${noun} ids become the same`;
      return (
        values.width(id) === 1 &&
        asserts(
          [id],
          `${values.show(id)} holds ids up to 255. Unless every base id in the topology is that low, ${outcome}.`,
          setTo(values, id, 'U16'),
        )
      );
    },
  })),
  ...['FwIdType', 'FwDpIdType', ...Object.values(PAYLOADS).map(({ id }) => id)].map(v4Id),
  {
    id: 'id-width',
    source: 'Svc/DpCatalog/DpCatalog.cpp',
    conditions: [has('Svc.DpWriter'), compiledWith(...CONVERSION)],
    since: 'v4.0',
    check: (values) =>
      values.width(PRODUCT_PRIORITY) !== 4 &&
      when(values.width(PRODUCT_PRIORITY) < 4 && UNREAD_CODE, doesNotBuild)(
        [PRODUCT_PRIORITY],
        `${values.show(PRODUCT_PRIORITY)} is not the U32 that the data product catalogue and Ref’s commands use for a priority. A build with -Wconversion and -Werror fails.`,
        restore(values, PRODUCT_PRIORITY),
      ),
  },
  {
    id: 'opcode-kept-in-32-bits',
    source: 'Svc/CmdDispatcher/CommandDispatcherImpl.hpp',
    until: 'v3.6',
    about: 'The dispatch table keeps 32 bits of a wider opcode.',
    check: (values) =>
      values.width('FwOpcodeType') > 4 &&
      advice(
        ['FwOpcodeType'],
        'The dispatch table keeps only the low 32 bits of an opcode, so a wider FwOpcodeType gives no more commands.',
      ),
  },
  {
    id: 'parameter-file-id-size',
    source: 'Svc/PrmDb/PrmDbImpl.cpp',
    about: 'The parameter database assumes a 4-byte id when it checks the records of its file.',
    check: (values) =>
      values.width('FwPrmIdType') !== 4 &&
      losesDataUnderLoad(
        ['FwPrmIdType'],
        `The parameter database checks its file as if ids were 4 bytes. With ${values.show('FwPrmIdType')} it rejects the ${values.width('FwPrmIdType') < 4 ? 'shortest' : 'longest'} records that it saved itself.`,
        setTo(values, 'FwPrmIdType', 'U32'),
      ),
  },
];
