import type { Site } from '../syntax/fpp/model';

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
  /** Each packet lists its channels as indices into the deployment's `telemetry`. */
  readonly packets: readonly { readonly name: string; readonly id: number; readonly channels: readonly number[] }[];
  /** How many channels it names, the omitted ones included. */
  readonly channels: number;
}

/** A number of the model, with the constants of the config files that it is worked out from. */
export interface Quantity {
  readonly value: number;
  readonly constants: readonly string[];
  /** Set where the number is just one of those constants, with no arithmetic. */
  readonly constant: string | undefined;
}

export interface Instance {
  readonly name: string;
  /** The component's name, with its modules. */
  readonly component: string;
  readonly site: Site;
  readonly baseId: Quantity | undefined;
  /** How many ids the instance takes, from its base id on. */
  readonly ids: number;
  readonly queue: Quantity | undefined;
  readonly stack: Quantity | undefined;
  /** The arguments of each sort of message that its queue takes. */
  readonly messages: readonly Shape[];
  readonly hasSerialPorts: boolean;
  /** Set where only the instance's name is known, because F´ is not checked out. */
  readonly isStandIn: boolean;
}

/** A port array whose size a config file gives. */
export interface PortArray {
  readonly instance: string;
  readonly port: string;
  readonly size: Quantity;
  readonly connections: number;
  /** The size that the array needs: one more than the highest port number in use. */
  readonly needs: number;
  /** The place of the connection that has the highest number. */
  readonly site: Site;
}

/** A part of a model that is absent or was not understood. */
export interface Gap {
  /** A whole sentence, without the place. */
  readonly message: string;
  readonly site: Site | undefined;
  /** Set where the build stops at it, whatever else there may be that we cannot see. */
  readonly isMistake: boolean;
}

/** The facts of a deployment that its model has and its dictionary lacks. */
export interface Topology {
  readonly qualifiedName: string;
  readonly site: Site;
  readonly isLeftOut: boolean;
  /** Set where the deployment has no topology in FPP, and no mistake that could hide one. */
  readonly isAbsent: boolean;
  /** With any gap, all the counts are lower bounds. */
  readonly lacking: readonly Gap[];
  readonly instances: readonly Instance[];
  readonly ports: readonly PortArray[];
  /** Which instance, of which component, gives buffers to each `client` component that asks for them. */
  readonly allocators: readonly { readonly client: string; readonly instance: string; readonly component: string }[];
  /** The names of the config files that it takes anything from. */
  readonly configFiles: ReadonlySet<string>;
  /** The paths of all the files that it takes anything from. */
  readonly files: readonly string[];
  readonly highestGroup: { readonly name: string; readonly group: number; readonly site: Site } | undefined;
  /** How many dividers its C++ gives the rate group driver, where that is plain to see. */
  readonly dividers: number | undefined;
  /** The ids of the settings that its C++ may rely on having their present values. */
  readonly fixedInCode: readonly string[];
}

/** All that sizing needs of a deployment, from its dictionary or its model. */
export interface Deployment {
  readonly name: string;
  readonly file: string;
  /** The width that each type named in a shape's `typed` had when the dictionary was built. */
  readonly widths: Readonly<Record<string, number>>;
  readonly command: readonly Item[];
  readonly event: readonly Item[];
  readonly telemetry: readonly Item[];
  readonly parameter: readonly Item[];
  readonly packetSets: readonly PacketSet[];
  readonly topology?: Topology | undefined;
  /** Set on a dictionary whose needs may not be those of the whole project. It is a sentence that says why. */
  readonly caveat?: string | undefined;
}

/** A deployment as its dictionary gives it. */
export interface Dictionary extends Deployment {
  /** The name in the file, with its modules. A dictionary that an earlier version stored has only `name`, the first part. */
  readonly fullName?: string | undefined;
  /** The qualified name of the topology that the user says it is of. */
  readonly belongsTo?: string | undefined;
}
