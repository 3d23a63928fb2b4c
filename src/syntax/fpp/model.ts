import type { Fault } from '../definition';
import type { Span } from '../text';
import type { Declaration } from './declaration';
import type { Expression, TypeName } from './expression';

export type Path = readonly string[];

/** A place in a model file. */
export interface Site {
  readonly file: string;
  readonly offset: number;
}

export type ItemSort = 'command' | 'event' | 'telemetry' | 'param' | 'container' | 'record';

/** The expressions of a definition's clauses, by the first keyword of each: `id`, `opcode`, `base`, `queue` and so on. */
export type Numbers = Readonly<Partial<Record<string, Expression>>>;

export type Spans = Readonly<Partial<Record<string, Span>>>;

export type ComponentMember = { readonly numbers?: Numbers } &
  /** A serial port has no type. */
  (
    | {
        readonly is: 'port';
        readonly name: string;
        readonly kind: 'async' | 'sync' | 'output';
        readonly size: Expression | undefined;
        readonly type: Path | undefined;
      }
    /** Its role is its keywords, such as `command recv`. */
    | { readonly is: 'special'; readonly name: string; readonly role: string; readonly isAsync: boolean }
    | { readonly is: 'internal'; readonly types: readonly TypeName[] }
    | {
        readonly is: 'item';
        readonly sort: ItemSort;
        readonly name: string;
        readonly types: readonly TypeName[];
        readonly numbers: Numbers;
        readonly isFatal: boolean;
      }
    | { readonly is: 'machine' | 'import'; readonly of: Path }
    | { readonly is: 'match'; readonly ports: readonly [string, string] }
  );

/** Something of a model, with the place where it starts. */
export type Placed<T> = T & { readonly site: Site };

/** A telemetry channel as a packet list names it. */
export type Channel = Placed<{ readonly path: Path }>;

/** An instance's port, or a topology's. */
export interface Endpoint {
  readonly path: Path;
  readonly number: Expression | undefined;
}

export interface PacketNode {
  readonly name: string;
  readonly id: Expression | undefined;
  readonly group: Expression | undefined;
  readonly channels: readonly Channel[];
  readonly site: Site;
}

export type TopologyMember = { readonly site: Site } & (
  | { readonly is: 'instance' | 'import'; readonly of: Path; readonly isPrivate: boolean }
  | { readonly is: 'connection'; readonly from: Endpoint; readonly to: Endpoint; readonly isUnmatched: boolean }
  | { readonly is: 'pattern'; readonly kind: string; readonly source: Path; readonly targets: readonly Path[] }
  | { readonly is: 'port'; readonly name: string; readonly of: Path }
  | { readonly is: 'packets'; readonly packets: readonly PacketNode[]; readonly omitted: readonly Channel[] }
);

/** A definition that is no constant or type. */
export type ModelNode = { readonly name: string; readonly scope: Path; readonly site: Site } & (
  | { readonly is: 'port'; readonly types: readonly TypeName[] }
  | { readonly is: 'component' | 'interface'; readonly members: readonly Placed<ComponentMember>[] }
  /** One that is implemented outside FPP has no signals. */
  | { readonly is: 'machine'; readonly signals: readonly TypeName[] | undefined }
  | {
      readonly is: 'instance';
      readonly component: Path;
      readonly numbers: Numbers;
      /** Where each of `numbers` is written, in the file of the instance's site. */
      readonly spans: Spans;
    }
  | { readonly is: 'topology'; readonly members: readonly TopologyMember[]; readonly isDeployment: boolean }
);

export type NodeOf<Kind extends ModelNode['is']> = ModelNode & { readonly is: Kind };

export interface ModelFault extends Fault {
  /** For an include that is absent, the paths where its file was looked for. */
  readonly sought?: readonly string[];
}

/** A file with all that it includes. */
export interface ModelUnit {
  readonly path: string;
  readonly declarations: readonly Placed<Declaration>[];
  readonly nodes: readonly ModelNode[];
  readonly includes: readonly string[];
  /** Every path where an include was looked for. The unit depends on what lies at these, and on its own text. */
  readonly lookedAt: readonly string[];
  readonly faults: readonly ModelFault[];
}
