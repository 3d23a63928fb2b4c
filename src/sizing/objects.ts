import type { Values } from '../configuration/values';

/** A C++ type as g++ lays it out for x86 Linux. */
export interface ObjectLayout {
  readonly size: number;
  readonly align: number;
  /** Where the last member ends. A derived class puts its own members from here, in the padding. */
  readonly end: number;
}

const block = (size: number, align: number): ObjectLayout => ({ size, align, end: size });
const roundUp = (bytes: number, align: number): number => Math.ceil(bytes / align) * align;

const NOTHING = block(0, 1);
export const BYTE = block(1, 1);
/** An `int`, a `U32` or a plain enum. */
export const INT = block(4, 4);

export const array = (count: number, { size, align }: ObjectLayout): ObjectLayout => block(count * size, align);
const only = (present: boolean, member: ObjectLayout): ObjectLayout => (present ? member : NOTHING);

function extend(base: ObjectLayout, ...members: ObjectLayout[]): ObjectLayout {
  const end = members.reduce((offset, { size, align }) => roundUp(offset, align) + size, base.end);
  const align = Math.max(base.align, ...members.map((member) => member.align));
  return { size: roundUp(end, align), align, end };
}

export const struct = (...members: ObjectLayout[]): ObjectLayout => extend(NOTHING, ...members);

/** The types of Fw and Os that everything else is made of. */
export function basicTypes(values: Values, wordSize = values.configuration.project.wordSize) {
  const word = wordSize / 8;
  const pointer = block(word, word);
  // On 32-bit x86 an eight-byte integer aligns to four.
  const type = (id: string): ObjectLayout => block(values.width(id), Math.min(values.width(id), word));
  /** A member that was a native integer until v4.0 gave it a configurable type. */
  const native = (id: string): ObjectLayout => (values.since('v4.0') ? type(id) : INT);
  /** A class with virtual functions. */
  const virtual = (...members: ObjectLayout[]): ObjectLayout => extend(pointer, ...members);
  const count = native('FwSizeType');
  const enumClass = virtual(INT);
  const context = type('FwTimeContextStoreType');
  return {
    pointer,
    type,
    native,
    virtual,
    count,
    enumClass,
    index: native('FwIndexType'),
    time: values.since('v4.0') ? virtual(virtual(enumClass, context, INT, INT)) : virtual(INT, INT, INT, context),
    string: (id: string): ObjectLayout => virtual(array(values.number(id) + (values.since('v3.5') ? 1 : 0), BYTE)),
    buffer: (id: string): ObjectLayout => virtual(count, count, array(values.number(id), BYTE)),
    table: (id: string, ...entry: ObjectLayout[]): ObjectLayout => array(values.number(id), struct(...entry)),
    /** From v3.5 an Os class keeps the platform's object in storage of its own, and a reference to it. */
    handle: (id: string): ObjectLayout[] => [block(values.number(id), values.number('FW_HANDLE_ALIGNMENT')), pointer],
  };
}

/** What goes in a queue's handle on 64-bit Linux: Os/Generic/PriorityQueue.hpp. */
export function priorityQueueSize(values: Values): number {
  const { pointer, type, virtual, handle } = basicTypes(values, 64);
  const sizes = (count: number): ObjectLayout => array(count, type('FwSizeType'));
  const allocates = values.since('v4.1');
  const mutex = virtual(...handle('FW_MUTEX_HANDLE_MAX_SIZE'));
  const condition = virtual(pointer, ...handle('FW_CONDITION_VARIABLE_HANDLE_MAX_SIZE'));
  const data = [struct(pointer, sizes(3)), array(allocates ? 4 : 3, pointer), sizes(5)];
  return virtual(struct(...data, mutex, array(2, condition), only(allocates, type('FwEnumStoreType')))).size;
}

/** Fw/Obj, Fw/Port and Fw/Comp. */
function baseClasses(values: Values) {
  const { pointer, type, native, virtual, count, index, string, handle } = basicTypes(values);
  const hasHandles = values.since('v3.5');
  const mutex = hasHandles ? virtual(...handle('FW_MUTEX_HANDLE_MAX_SIZE')) : virtual(pointer);

  function queue(): ObjectLayout {
    const name = string('FW_QUEUE_NAME_MAX_SIZE');
    if (!hasHandles) return virtual(pointer, name);
    return virtual(name, array(2, type('FwSizeType')), ...handle('FW_QUEUE_HANDLE_MAX_SIZE'));
  }

  function task(): ObjectLayout {
    const name = string('FW_TASK_NAME_MAX_SIZE');
    if (!hasHandles) return virtual(pointer, INT, name, INT, BYTE, BYTE, only(values.since('v2.1'), array(2, pointer)));
    const priority = only(values.since('v3.6'), type(values.since('v4.0') ? 'FwTaskPriorityType' : 'FwSizeType'));
    return virtual(name, INT, mutex, array(3, pointer), priority, BYTE, ...handle('FW_TASK_HANDLE_MAX_SIZE'));
  }

  function objectName(): ObjectLayout {
    if (!values.on('FW_OBJECT_NAMES')) return NOTHING;
    return hasHandles ? string('FW_OBJ_NAME_MAX_SIZE') : array(values.number('FW_OBJ_NAME_MAX_SIZE'), BYTE);
  }

  const object = virtual(objectName());
  const port = extend(object, pointer, only(values.on('FW_PORT_TRACING'), array(2, BYTE)));
  const hasPorts = !values.since('v4.3') || !values.on('FW_DIRECT_PORT_CALLS');
  const input = only(hasPorts, extend(port, pointer, index, pointer));
  const output = only(hasPorts, extend(port, only(values.on('FW_PORT_SERIALIZATION'), pointer), pointer));
  const passive = extend(object, native('FwIdType'), native('FwEnumStoreType'));
  const queued = extend(passive, queue(), count);
  return {
    mutex,
    passive,
    queued,
    active: extend(queued, task(), only(hasHandles, INT)),
    ports: (inputs: number, outputs: number): ObjectLayout => struct(array(inputs, input), array(outputs, output)),
    /** The outputs of a component that has events and telemetry: time, telemetry, events and their text. */
    reporting: array(values.on('FW_ENABLE_TEXT_LOGGING') ? 4 : 3, output),
  };
}

type Parts = ReturnType<typeof basicTypes> & ReturnType<typeof baseClasses>;

const text = (values: Values, { virtual, string }: Parts): ObjectLayout =>
  values.since('v2.1') ? string('FW_FIXED_LENGTH_STRING_SIZE') : virtual(array(80, BYTE));

/** The maps that took the place of plain tables in v4.2: Fw/DataStructures. */
function maps({ virtual, pointer, count, table }: Parts) {
  const view = struct(pointer, count, BYTE);
  return {
    arrayMap: (id: string, key: ObjectLayout, value: ObjectLayout): ObjectLayout =>
      virtual(virtual(view, count), table(id, virtual(key, value))),
    treeMap: (id: string, key: ObjectLayout, value: ObjectLayout): ObjectLayout =>
      virtual(
        table(id, array(3, count), BYTE, virtual(key, value)),
        table(id, count),
        virtual(view, virtual(view, count), count),
      ),
  };
}

function telemetry(values: Values, parts: Parts): ObjectLayout {
  const { active, ports, mutex, pointer, type, native, virtual, time, buffer, table } = parts;
  const id = type('FwChanIdType');
  const value = buffer('FW_TLM_BUFFER_MAX_SIZE');
  const set = struct(
    table('TLMCHAN_NUM_TLM_HASH_SLOTS', pointer),
    table('TLMCHAN_HASH_BUCKETS', id, BYTE, time, value, pointer, BYTE, native('FwChanIdType')),
    native('FwChanIdType'),
  );
  const outgoing = values.since('v3.2') ? [] : [buffer('FW_COM_BUFFER_MAX_SIZE'), virtual(INT, id, time, value)];
  // From v4.3 it has an event, and the state of its hash.
  const later = values.since('v4.3');
  return extend(
    active,
    ports(4, later ? (values.on('FW_ENABLE_TEXT_LOGGING') ? 5 : 4) : 2),
    mutex,
    array(2, set),
    array(later ? 4 : 1, INT),
    ...outgoing,
  );
}

function parameters(values: Values, parts: Parts): ObjectLayout {
  const { active, ports, reporting, mutex, pointer, index, enumClass, type, buffer, table } = parts;
  const [id, value] = [type('FwPrmIdType'), buffer('FW_PARAM_BUFFER_MAX_SIZE')];
  const store = values.since('v4.2')
    ? maps(parts).arrayMap('PRMDB_NUM_DB_ENTRIES', id, value)
    : table('PRMDB_NUM_DB_ENTRIES', BYTE, id, value);
  // From v4.1 a file is loaded into a second store before it takes effect.
  const stores = values.since('v4.1') ? [enumClass, array(2, pointer), store, store] : [store];
  // The parameter database has no telemetry port, though `reporting` counts one. So one other output is left out here.
  return extend(active, ports(4, 2), reporting, index, mutex, text(values, parts), ...stores);
}

function dispatcher(values: Values, parts: Parts): ObjectLayout {
  const { active, ports, reporting, mutex, index, type, native, table } = parts;
  const opcode = type('FwOpcodeType');
  const pairs = values.number('CmdDispatcherComponentCommandPorts') + values.number('CmdDispatcherSequencePorts');
  const countsDropped = values.since('v4.1');
  const lastReported = countsDropped ? [index, array(3, BYTE), array(3, INT)] : [array(2, BYTE), array(2, INT)];
  const commands = values.since('v4.2')
    ? maps(parts).treeMap('CMD_DISPATCHER_DISPATCH_TABLE_SIZE', opcode, index)
    : table('CMD_DISPATCHER_DISPATCH_TABLE_SIZE', BYTE, native('FwOpcodeType'), index);
  const pending = values.since('v4.2')
    ? maps(parts).arrayMap('CMD_DISPATCHER_SEQUENCER_TABLE_SIZE', INT, struct(opcode, INT, index))
    : table('CMD_DISPATCHER_SEQUENCER_TABLE_SIZE', BYTE, INT, opcode, INT, index);
  const generated = values.since('v3.3') ? [...lastReported, mutex] : [mutex, ...lastReported];
  const base = extend(active, ports(pairs + (countsDropped ? 4 : 3), pairs + 3), reporting, ...generated);
  return extend(base, commands, pending, array(countsDropped ? 4 : 3, INT));
}

function health(values: Values, parts: Parts): ObjectLayout {
  const { queued, ports, reporting, count, enumClass, type, table } = parts;
  const pings = values.number('HealthPingPorts');
  const trackers = table('HealthPingPorts', struct(count, count, text(values, parts)), array(3, INT));
  const enabled = values.since('v3.0') ? enumClass : INT;
  const depth = values.since('v3.5') ? type('FwSizeType') : INT;
  return extend(queued, ports(pings + 2, pings + 3), reporting, trackers, array(4, INT), enabled, depth);
}

function rateGroup(values: Values, { active, ports, reporting, index }: Parts): ObjectLayout {
  const members = values.number('ActiveRateGroupOutputPorts');
  const base = extend(active, ports(2, members + 1), reporting, array(2, BYTE), array(2, INT));
  return extend(base, array(2, INT), BYTE, array(members, INT), array(values.since('v3.1') ? 2 : 1, index), INT);
}

function rateGroupDriver(values: Values, { passive, ports, count }: Parts): ObjectLayout {
  const groups = values.number('RateGroupDriverRateGroupPorts');
  const dividers = array(groups, struct(count, only(values.since('v3.4.1'), count)));
  // The last member is a count of the dividers or, from v3.4, a flag that is padded to the same size.
  return extend(passive, ports(1, groups), dividers, count, count, only(values.since('v3.1'), INT));
}

function staticMemory(values: Values, { passive, ports, mutex, table }: Parts): ObjectLayout {
  const regions = values.number('StaticMemoryAllocations');
  const memory = array(regions, table('STATIC_MEMORY_ALLOCATION_SIZE', BYTE));
  return extend(passive, ports(2 * regions, 0), mutex, array(regions, BYTE), memory);
}

function packetizer(values: Values, parts: Parts): ObjectLayout {
  const { active, ports, reporting, mutex, pointer, count, enumClass, time } = parts;
  const { type, native, virtual, buffer, table } = parts;
  const [PACKETS, CHANNELS] = ['MAX_PACKETIZER_PACKETS', 'TLMPACKETIZER_HASH_BUCKETS'];
  const [id, number] = [type('FwChanIdType'), native('FwChanIdType')];
  const flags = array(values.since('v4.2') ? 1 : 2, BYTE);
  const packets = table(PACKETS, buffer('FW_COM_BUFFER_MAX_SIZE'), time, number, number, flags);
  const missing = table('TLMPACKETIZER_MAX_MISSING_TLM_CHECK', id, BYTE);
  // Each channel has an offset for every packet, so the two limits multiply.
  const offsets = table(PACKETS, native('FwSignedSizeType'));

  if (!values.since('v4.2')) {
    const isV4 = values.since('v4.0');
    const channels = table(CHANNELS, id, offsets, only(isV4, count), pointer, array(isV4 ? 3 : 2, BYTE), number);
    const set = struct(table('TLMPACKETIZER_NUM_TLM_HASH_SLOTS', pointer), channels, number);
    const base = extend(active, ports(isV4 ? 5 : 4, 4), reporting);
    return extend(base, number, packets, packets, set, mutex, BYTE, missing, number, number);
  }

  const sections = values.state('TelemetrySection').members.filter(({ setting }) => setting.name !== 'NUM_SECTIONS');
  const groups = virtual(table('NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS', virtual(array(3, enumClass), INT, INT)));
  const perSection = array(sections.length, struct(enumClass, groups, table(PACKETS, INT, BYTE)));
  const channels = struct(maps(parts).treeMap(CHANNELS, id, count), table(CHANNELS, id, offsets, count, BYTE, BYTE));
  const base = extend(active, ports(7, values.number('TELEMETRY_SEND_PORTS') + 5), reporting, mutex);
  return extend(base, number, packets, mutex, BYTE, missing, array(2, pointer), perSection, count, channels);
}

const registry = ({ virtual, table, pointer, count }: Parts): ObjectLayout =>
  virtual(table('FW_OBJ_SIMPLE_REG_ENTRIES', pointer), count);

/** The `sizeof` of each standard object. Queue storage and stacks are allocated at run time, and are not in it. */
export function objectSizes(values: Values): Record<string, number> {
  const parts = { ...basicTypes(values), ...baseClasses(values) };
  return {
    telemetry: telemetry(values, parts).size,
    ...(values.has('MAX_PACKETIZER_PACKETS') && { packetizer: packetizer(values, parts).size }),
    parameters: parameters(values, parts).size,
    dispatcher: dispatcher(values, parts).size,
    health: health(values, parts).size,
    rateGroup: rateGroup(values, parts).size,
    rateGroupDriver: rateGroupDriver(values, parts).size,
    ...(values.has('StaticMemoryAllocations') && { staticMemory: staticMemory(values, parts).size }),
    ...(values.on('FW_OBJECT_REGISTRATION') && { registry: registry(parts).size }),
  };
}
