import type { Span } from '../text';
import type { NoValue } from '../value';
import type { Expression, TypeName } from './expression';

/** A value or type as it stands in the file. */
export interface Written<T> {
  readonly parsed: T | NoValue;
  readonly span: Span;
  readonly text: string;
}

export interface Named {
  readonly name: string;
  readonly scope: readonly string[];
  readonly span: Span;
  readonly nameSpan: Span;
}

export interface Enumerator extends Named {
  readonly is: 'enumerator';
  readonly value: Written<Expression> | undefined;
  readonly index: number;
}

export interface Member extends Named {
  readonly is: 'member';
  readonly count: Expression | undefined;
  readonly type: TypeName;
  readonly format: string | undefined;
  readonly value: Written<Expression> | undefined;
}

export type Declaration =
  | Enumerator
  | Member
  | (Named & { readonly is: 'constant'; readonly value: Written<Expression> })
  | (Named & { readonly is: 'alias'; readonly type: Written<TypeName> | undefined })
  | (Named & {
      readonly is: 'array';
      readonly count: Expression;
      readonly type: TypeName;
      readonly format: string | undefined;
      readonly value: Written<Expression> | undefined;
    })
  | (Named & {
      readonly is: 'enum';
      readonly type: TypeName | undefined;
      readonly members: readonly Enumerator[];
      readonly chosen: Written<Expression> | undefined;
      readonly close: number;
    })
  | (Named & {
      readonly is: 'struct';
      readonly members: readonly Member[];
      /** A default that is not written as members between braces. */
      readonly chosen: Written<Expression> | undefined;
      readonly close: number;
      readonly defaultsClose: number | undefined;
    });
