const u = (bits) => ({ name: `U${bits}`, kind: 'integer', size: bits, signed: false });
const string = (size) => ({ name: 'string', kind: 'string', size });
const named = (name) => ({ name, kind: 'qualifiedIdentifier' });
const taking = (...types) => types.map((type, index) => ({ name: `arg${index}`, type }));

/** A small rover, with as many further channels as are asked for. Their ids are all multiples of 256. */
export const rover = (channels = 0) => ({
  metadata: { deploymentName: 'Rover' },
  typeDefinitions: [
    { kind: 'array', qualifiedName: 'Rover.Route', size: 3, elementType: named('Rover.Stop') },
    {
      kind: 'struct',
      qualifiedName: 'Rover.Stop',
      members: { at: { type: u(32), size: 2 }, label: { type: string(10) }, gear: { type: named('Rover.Gear') } },
    },
    { kind: 'enum', qualifiedName: 'Rover.Gear', representationType: u(8) },
    { kind: 'alias', qualifiedName: 'FwOpcodeType', type: u(32) },
  ],
  commands: [
    { name: 'Rover.drive.STOP', opcode: 0x100, formalParams: [] },
    { name: 'Rover.drive.FOLLOW', opcode: 0x101, formalParams: taking(named('Rover.Route')) },
    {
      name: 'Rover.camera.SAVE',
      opcode: 0x200,
      formalParams: taking(string(200), { name: 'bool', kind: 'bool', size: 8 }),
    },
  ],
  events: [
    { name: 'Rover.camera.Moved', id: 0x200, formalParams: taking(string(240), string(60), u(32)) },
    { name: 'Rover.drive.Refused', id: 0x100, formalParams: taking(named('FwOpcodeType')) },
  ],
  telemetryChannels: [
    { name: 'Rover.drive.Next', id: 0x100, type: named('Rover.Stop') },
    ...Array.from({ length: channels }, (_, index) => ({
      name: `Rover.probe${index}.Heat`,
      id: 0x100 * (index + 2),
      type: u(16),
    })),
  ],
  parameters: [{ name: 'Rover.drive.Limit', id: 0x100, type: u(16) }],
});

export const ROVER_XML = `<?xml version="1.0"?>
<dictionary topology="Rover">
  <enums><enum type="Rover::Gear" serialize_type="U8"/><enum type="Rover::Side"/></enums>
  <serializables><serializable type="Rover::Stop"><members>
    <member name="at" type="U32" size="2"/><member name="label" type="string" len="10"/><member name="gear" type="Rover::Gear"/>
  </members></serializable></serializables>
  <arrays><array name="Rover::Route" type="Rover::Stop" size="3"/></arrays>
  <commands>
    <command component="drive" mnemonic="STOP" opcode="0x100"><args/></command>
    <command component="drive" mnemonic="FOLLOW" opcode="0x101"><args><arg name="route" type="Rover::Route"/></args></command>
    <command component="drive" mnemonic="Limit_PRM_SET" opcode="0x102"><args><arg name="val" type="U16"/></args></command>
  </commands>
  <events><event component="drive" name="Turned" id="0x100"><args><arg name="to" type="Rover::Side"/></args></event></events>
  <channels><channel component="drive" name="Next" id="0x10000" type="Rover::Stop"/></channels>
  <parameters><parameter component="drive" name="Limit" id="0x100"/></parameters>
</dictionary>`;
