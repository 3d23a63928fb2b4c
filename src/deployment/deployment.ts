/** What some values take on the wire, in terms that stay true while the settings change. */
export interface Shape {
  /** The bytes of everything but strings, at the widths of the build that wrote the dictionary. */
  readonly bytes: number;
  /** How many of the values are of each type that a setting decides. */
  readonly typed: Readonly<Record<string, number>>;
  /** The declared length of each string that stands alone. A setting may cut it. */
  readonly strings: readonly number[];
  /** The strings inside structs and arrays, which keep their declared length. */
  readonly innerStrings: number;
  readonly innerCharacters: number;
}

/** A command, event, channel or parameter. */
export interface Item extends Shape {
  readonly name: string;
  readonly id: number;
  readonly arguments: number;
  readonly fatal?: boolean | undefined;
}

export interface PacketSet {
  /** Each with the indices of its channels. */
  readonly packets: readonly { readonly name: string; readonly id: number; readonly channels: readonly number[] }[];
  /** How many channels it names, the omitted ones included. */
  readonly channels: number;
}

/** All that sizing needs from a deployment's dictionary. */
export interface Deployment {
  readonly name: string;
  readonly file: string;
  /** The width that each type in a `typed` had. */
  readonly widths: Readonly<Record<string, number>>;
  readonly command: readonly Item[];
  readonly event: readonly Item[];
  readonly telemetry: readonly Item[];
  readonly parameter: readonly Item[];
  readonly packetSets: readonly PacketSet[];
}
