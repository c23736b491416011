// The little of ESTree that compiling `await` needs.

export interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly kind?: string;
  readonly async?: boolean;
  readonly generator?: boolean;
  readonly await?: boolean;
  readonly delegate?: boolean;
  readonly computed?: boolean;
  readonly method?: boolean;
  readonly shorthand?: boolean;
  readonly static?: boolean;
  readonly id?: Node | null;
  readonly key?: Node;
  readonly value?: unknown;
  readonly meta?: Node;
  readonly callee?: Node;
  readonly property?: Node;
  readonly argument?: Node | null;
  readonly directive?: string;
  readonly init?: Node | null;
  readonly left?: Node;
  readonly right?: Node;
  readonly properties?: Node[];
}

export interface FunctionNode extends Node {
  readonly params: Node[];
  readonly body: Node;
}

/** A loop or a label. */
export interface Statement extends Node {
  readonly body: Node;
}

export function isFunction(node: Node): node is FunctionNode {
  return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type);
}

export function isArrow(node: Node): boolean {
  return node.type === 'ArrowFunctionExpression';
}

/** In the order of the source. The key of a shorthand property is left out, as its value covers it. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const [name, member] of Object.entries(node)) {
    if (typeof member !== 'object' || (name === 'key' && node.shorthand)) continue;
    for (const child of (Array.isArray(member) ? member : [member]) as (Node | null)[])
      if (typeof child?.type === 'string') children.push(child);
  }
  return children.sort((a, b) => a.start - b.start);
}

function isVariable(name: string, node: Node, parent: Node): boolean {
  const isKey = !parent.computed && !parent.shorthand && (parent.key === node || parent.property === node);
  return node.type === 'Identifier' && node.name === name && !isKey;
}

export function isArguments(node: Node, parent: Node): boolean {
  return isVariable('arguments', node, parent);
}

/** A class's fields and static blocks have a `this` and a `super` of their own. */
export function isClassInitializer(node: Node, parent: Node | undefined): boolean {
  return node.type === 'StaticBlock' || (parent?.type === 'PropertyDefinition' && parent.value === node);
}

export function isStrict({ body }: FunctionNode): boolean {
  return (
    body.type === 'BlockStatement' && childrenOf(body).some(({ directive }) => directive === 'use strict')
  );
}

/** What a function takes from around it, if it is an arrow, or else gets from its call. */
export interface Uses {
  this?: true;
  super?: true;
  arguments?: true;
  /** Something that no generator can do in its stead. */
  unmovable?: true;
  /** Where its last `super(…)` ends. */
  superCallEnd?: number;
}

export function usesOf(fn: FunctionNode): Uses {
  const uses: Uses = {};
  const visit = (parent: Node, isOwnCode: boolean): void => {
    for (const node of childrenOf(parent)) {
      if (isClassInitializer(node, parent)) continue;
      if (node.type === 'ThisExpression' || node.callee?.name === 'eval') uses.this = true;
      else if (node.type === 'Super' && parent.callee === node)
        [uses.unmovable, uses.superCallEnd] = [true, parent.end];
      else if (node.type === 'Super') uses.this = uses.super = true;
      else if (node.meta?.name === 'new' && isArrow(fn)) uses.unmovable = true;
      else if (node.kind === 'await using' && isOwnCode) uses.unmovable = true;
      else if (isVariable('yield', node, parent)) uses.unmovable = true;
      else if (isArguments(node, parent)) uses.arguments = true;
      if (isArrow(node) || !isFunction(node)) visit(node, isOwnCode && !isArrow(node));
    }
  };
  visit(fn, true);
  return uses;
}

/** The first offset from `offset` on that is neither white space nor in a comment. */
export function skipTrivia(source: string, offset: number): number {
  const trivia = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
  trivia.lastIndex = offset;
  return offset + trivia.exec(source)![0].length;
}

/** The offset of the next `token` that is in no comment. No string may lie on the way. */
export function findToken(source: string, token: string, offset: number): number {
  let at = skipTrivia(source, offset);
  while (at < source.length && !source.startsWith(token, at)) at = skipTrivia(source, at + 1);
  return at;
}
