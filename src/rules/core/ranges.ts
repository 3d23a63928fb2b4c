import { usersOf } from '../../catalog/users';
import { dependencies, type SettingState } from '../../configuration/configuration';
import type { Values } from '../../configuration/values';
import { isUnused, isUsed } from '../../sizing/usage';
import { valueText } from '../../syntax/value';
import { error, moveTo, restore, turn, warning, type Problem } from '../rule';

// A range is our advice. Leaving it is an error only where real builds have shown that it fails.

/** With too little of these, FPP rejects the model, or the program asserts, divides by zero or has no link. */
const NEEDS_SOME = [
  /\.(QueueSizes|QueueDepths)\.|\.(frameAccumulatorSize|fileQueueDepth)$|^CdhCoreConfig\.BASE_ID$/,
  /_(HASH_MOD_VALUE|HASH_SLOTS|HASH_BUCKETS)$|^CMD_DISPATCHER_\w+_TABLE_SIZE$|^SOCKET_MAX_|Ports$/,
  /^(AssertFatalAdapterEventFileSize|FW_COM_BUFFER_MAX_SIZE)$|_HANDLE_/,
];
const HAS_LIMIT = /^SOCKET_SEND_TIMEOUT_MICROSECONDS$/;
const STRICT_SWITCH = /^FW_(SERIALIZABLE_TO_STRING|HAS_64_BIT)$/;
/** What the standard deployment does without. It fails only where a topology has it. */
const OPTIONAL =
  /^(ComFprime|ComLoggerTee|ComCcsdsSdls|DpCompression|FileHandlingCfdp|TLMPACKETIZER_|Passive|CmdSplitter|SeqDisp|BufferRepeater|GenericHub)/;
const CORE_FILES = /^(FpConfig|FpConstants|PlatformCfg)/;

function fails({ setting: { id, kind, file, section }, value }: SettingState): boolean {
  if (kind.is !== 'integer' || value.kind !== 'integer') return false;
  const isSize = ['bytes', 'chars'].includes(kind.unit ?? '') && (CORE_FILES.test(file) || section === 'subtopologies');
  return value.value > kind.max
    ? HAS_LIMIT.test(id) || (isSize && CORE_FILES.test(file))
    : NEEDS_SOME.some((pattern) => pattern.test(id)) || (isSize && value.value < 0);
}

/** What to say of a value that is outside the range or the choices of its setting. */
export function rangeProblem(values: Values, state: SettingState, range: string): Problem {
  const { setting, value, definition } = state;
  const { id, kind, name, unused } = setting;
  const stated = `${name} is ${valueText(value) ?? ''}, but ${range}`;
  const advised = stated.replace(', but must', ', but should');
  if (kind.is === 'switch') {
    const why =
      definition?.form === 'macro'
        ? ': F´ tests some switches for truth and others for being 1, so its parts can disagree'
        : '. Any other number is taken as on';
    const fixes = [turn(values, id, true), turn(values, id, false)];
    return STRICT_SWITCH.test(id) && definition?.form === 'macro'
      ? error([id], `${stated}${why}.`, ...fixes)
      : warning([id], `${advised}${why}.`, ...fixes);
  }
  if (kind.is === 'choice') return warning([id], `${advised}.`, restore(values, id));
  if (kind.is === 'type')
    return (value.kind === 'type' && value.type.category === 'integer') || unused
      ? warning([id], `${advised}.`, restore(values, id))
      : error([id], `${stated}.`, restore(values, id));
  const nearest =
    kind.is === 'integer' &&
    value.kind === 'integer' &&
    value.value > kind.max &&
    kind.max < 2 ** 31 - 1 &&
    moveTo(values, id, kind.max);
  const inputs = dependencies(values.configuration, state)
    .filter(({ changed }) => changed)
    .map((input) => input.setting.id);
  const isFatal = !unused && fails(state);
  const { configuration } = values;
  const isThere = OPTIONAL.test(id) ? isUsed(configuration, usersOf(setting) ?? []) : !isUnused(configuration, state);
  const report = isFatal && isThere ? error : warning;
  const message = isFatal ? `${stated}.` : `${advised}.${unused ? ' This release does not use it.' : ''}`;
  const restores = inputs.map((input) => restore(values, input));
  return report([id, ...inputs], message, restore(values, id), nearest, ...restores);
}
