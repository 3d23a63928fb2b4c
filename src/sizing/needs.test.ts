import { expect, test } from 'vitest';
import { resolve } from '../configuration/resolve';
import { Values } from '../configuration/values';
import { newProject } from '../project/default-files';
import { ROVER_XML, rover } from '../testing/dictionaries';
import { changed, deployed, dictionaryOf } from '../testing/projects';
import { betterSpread, spread } from './hash';
import { payloads, needsOfOne } from './needs';
import { PAYLOADS } from './packets';

async function needs(start, dictionary) {
  const project = await deployed(start, dictionary);
  return Object.fromEntries(
    needsOfOne(new Values(resolve(project)), project.deployment).map(({ setting, least }) => [setting, least]),
  );
}

const STOP = 2 * 4 + (2 + 10) + 1;

test('strings that stand alone are cut to their setting, and those in a struct are not', async () => {
  expect(
    await needs(changed(newProject('v3.5'), 'FW_CMD_STRING_MAX_SIZE=5 FW_TLM_STRING_MAX_SIZE=5'), rover(4)),
  ).toEqual({
    CMD_DISPATCHER_DISPATCH_TABLE_SIZE: 3,
    CmdDispatcherComponentCommandPorts: 2,
    TLMCHAN_HASH_BUCKETS: 5,
    PRMDB_NUM_DB_ENTRIES: 1,
    FW_CMD_ARG_BUFFER_MAX_SIZE: 3 * STOP,
    FW_LOG_BUFFER_MAX_SIZE: 202 + 62 + 4,
    FW_COM_BUFFER_MAX_SIZE: 19 + 202 + 62 + 4,
    FW_TLM_BUFFER_MAX_SIZE: STOP,
    FW_PARAM_BUFFER_MAX_SIZE: 2,
    FwOpcodeType: 'U16',
    FwEventIdType: 'U16',
    FwChanIdType: 'U16',
    FwPrmIdType: 'U16',
  });
});

test('until v3.5 a string setting counts the terminator', async () => {
  expect((await needs(newProject('v2.0'), rover())).FW_LOG_BUFFER_MAX_SIZE).toBe(101 + 62 + 4);
});

test('an argument of a configurable type has the width that is configured now', async () => {
  const project = await deployed(changed(newProject('v4.1'), 'FwOpcodeType=U16'), rover());
  expect(payloads(new Values(resolve(project)), project.deployment, PAYLOADS.event)[1].most).toBe(2);
});

test('in XML a parameter has the type of its command, and an enum is four bytes unless it says otherwise', async () => {
  expect(await needs(newProject('v2.0'), ROVER_XML)).toMatchObject({
    CMD_DISPATCHER_DISPATCH_TABLE_SIZE: 3,
    FW_CMD_ARG_BUFFER_MAX_SIZE: 3 * STOP,
    FW_LOG_BUFFER_MAX_SIZE: 4,
    FW_PARAM_BUFFER_MAX_SIZE: 2,
    FwChanIdType: 'U32',
  });
});

test('a packet set sizes the packetizer and the com buffer', async () => {
  const dictionary = rover(200);
  const [first, ...rest] = dictionary.telemetryChannels.map(({ name }) => name);
  const members = [
    { name: 'Heat', id: 1, members: rest },
    { name: 'Again', id: 2, members: rest.slice(0, 2) },
  ];
  expect(
    await needs(newProject('v4.1'), { ...dictionary, telemetryPacketSets: [{ members, omitted: [first] }] }),
  ).toMatchObject({
    MAX_PACKETIZER_PACKETS: 2,
    TLMPACKETIZER_HASH_BUCKETS: 201,
    FW_COM_BUFFER_MAX_SIZE: 2 + 2 + 11 + 200 * 2,
  });
});

const circular = {
  kind: 'array',
  qualifiedName: 'Rover.Route',
  size: 1,
  elementType: { kind: 'qualifiedIdentifier', name: 'Rover.Route' },
};

test.each([
  ['', 'it is empty'],
  ['#define A 1', 'neither a JSON object nor XML'],
  [JSON.stringify(rover()).slice(0, 200), 'not valid JSON'],
  [{ name: 'a-package' }, 'no list of commands'],
  [{ ...rover(), events: [{ name: 'e', id: '7', formalParams: [] }] }, 'events[0].id is missing'],
  [{ ...rover(), typeDefinitions: [] }, 'uses the type Rover.Route, but does not define it'],
  [{ ...rover(), typeDefinitions: [circular] }, 'Rover.Route contains itself'],
  [{ ...rover(), telemetryPacketSets: [{ members: [{ name: 'P', id: 1, members: ['Gone'] }] }] }, 'channel Gone'],
  [ROVER_XML.slice(0, 700), 'not valid XML'],
  ['<assembly name="Rover"/>', 'root element is <assembly>'],
  [ROVER_XML.replace('0x101', 'two'), 'commands[1].opcode'],
])('a wrong or broken dictionary is refused with the cause (case %#)', async (content, cause) => {
  expect((await dictionaryOf(content)).problem).toContain(cause);
});

test('ids that share a slot are spread out by the suggestion', () => {
  const ids = Array.from({ length: 64 }, (_, index) => 0x100 * index);
  const now = spread(ids, 16, 64);
  expect([...now.chains]).toEqual([[0, 64]]);
  const better = betterSpread(ids, now);
  expect(better).toMatchObject({ slots: 17, modulus: 17, longest: 4 });
  expect(betterSpread(ids, better)).toBeUndefined();
});
