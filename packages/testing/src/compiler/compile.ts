// Turns each async function into a generator that `then` drives. No other syntax changes.
// Neither of Vite's compilers would do: esbuild refuses a file with a top-level `await`, and Oxc lowers all syntax
// since 2016 along with it, in a form in which Vitest cannot read the names of a test's fixtures.
import MagicString from 'magic-string';
import {
  childrenOf,
  findToken,
  isArguments,
  isArrow,
  isClassInitializer,
  isFunction,
  isStrict,
  skipTrivia,
  usesOf,
  type FunctionNode,
  type Node,
  type Statement,
  type Uses,
} from './syntax';

/** What the code that is being visited belongs to. */
interface Scope {
  /** The innermost function, if that is being compiled. */
  compiled?: FunctionNode;
  /** Whether `arguments` has to be read from a variable, because an async arrow lies in between. */
  hasMovedArguments?: boolean;
  /** The same for `this`, which is read through a getter. */
  hasMovedThis?: boolean;
}

/** Vitest knows that the real parameters follow a call whose name ends so, as that is what esbuild writes. */
export const ASYNC_WITH_FIXTURES = 'tickzone__async';

const STATEMENT_LISTS = ['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase'];
const END_IN_EXPRESSION = ['ExpressionStatement', 'VariableDeclaration', 'ReturnStatement', 'ThrowStatement'];

const takesFixtures = (fn: FunctionNode): boolean => fn.params.some(({ type }) => type === 'ObjectPattern');

class Compiler {
  readonly output: MagicString;
  changed = false;
  /** Begins the names of our variables. No name in the source does. */
  private readonly prefix: string = '_';
  private readonly path: Node[] = [];

  constructor(private readonly source: string) {
    this.output = new MagicString(source);
    while (new RegExp(String.raw`\b${this.prefix}\d`).test(source)) this.prefix += '_';
  }

  compile(program: Node, head: string): void {
    this.insert(/^#!.*\r?\n/.exec(this.source)?.[0].length ?? 0, head);
    this.visit(program, {});
  }

  private replace(start: number, length: number, text: string): void {
    this.output.update(start, start + length, text);
  }

  /** Texts for one offset come out in the order of the calls. */
  private insert(offset: number, text: string): void {
    this.output.appendLeft(offset, text);
  }

  private visit(node: Node, outer: Scope): void {
    const parent = this.path.at(-1)!;
    const scope = isClassInitializer(node, parent) ? {} : outer;
    if (!scope.compiled && !scope.hasMovedArguments && !scope.hasMovedThis && !this.mayHoldAsync(node))
      return;
    this.path.push(node);
    const fn = node.method || node.type === 'MethodDefinition' ? (node.value as Node) : node;
    if (isFunction(fn)) this.visitFunction(node, fn, scope);
    else if (scope.hasMovedArguments && isArguments(node, parent))
      this.replace(
        node.start,
        node.end - node.start,
        `${parent.shorthand ? 'arguments: ' : ''}${this.prefix}0arguments`,
      );
    else if (scope.hasMovedThis && node.type === 'ThisExpression')
      this.replace(node.start, 'this'.length, `${this.prefix}0this.value`);
    else if (!scope.compiled || !this.visitInCompiled(node, scope)) this.visitAll(childrenOf(node), scope);
    if (scope.compiled) this.endStatement(node, parent);
    this.path.pop();
  }

  private visitAll(nodes: Node[], scope: Scope): void {
    for (const node of nodes) this.visit(node, scope);
  }

  private mayHoldAsync({ start, end }: Node): boolean {
    return this.source.slice(start, end).includes('async');
  }

  // Functions

  /** `holder` is the method where `fn` is one, and else `fn` itself. */
  private visitFunction(holder: Node, fn: FunctionNode, outer: Scope): void {
    const uses = fn.async && !this.isSpecimen(fn) ? usesOf(fn) : undefined;
    // A generator is given its `this` when it starts, and `super.name()` would pass that one on.
    const isCompiled = uses !== undefined && !uses.unmovable && !(uses.super && this.mayPrecedeSuper(fn));
    if (isCompiled) this.dropKeywords(holder, fn);
    if (holder !== fn) this.visit(holder.key!, outer);
    const inherited = isArrow(fn) ? { ...outer, compiled: undefined } : {};
    if (isCompiled) return this.compileFunction(holder, fn, uses, inherited);
    this.visitAll(fn.params, inherited);
    const close = this.restateFixtures(fn);
    this.visit(fn.body, inherited);
    this.insert(fn.body.end, close);
  }

  /** Whether `fn` is an arrow that a constructor makes before it calls `super()`. To read `this` there is an error. */
  private mayPrecedeSuper(fn: FunctionNode): boolean {
    const owner = this.path.findLast(
      (node) => node.method || node.type === 'MethodDefinition' || (isFunction(node) && !isArrow(node)),
    );
    return (
      owner?.kind === 'constructor' && fn.start < (usesOf(owner.value as FunctionNode).superCallEnd ?? 0)
    );
  }

  /** An empty async function whose members are read is there to get at the engine's own, such as `AsyncFunction`. */
  private isSpecimen(fn: FunctionNode): boolean {
    const parent = this.path.at(-2)!;
    const isRead = parent.type === 'MemberExpression' || parent.callee?.property?.name === 'getPrototypeOf';
    return isRead && fn.body.type === 'BlockStatement' && childrenOf(fn.body).length === 0;
  }

  /** Or Vitest would take the parameters of an async function inside `fn` for those of `fn`. Returns the text to close with. */
  private restateFixtures(fn: FunctionNode): string {
    if (!takesFixtures(fn) || !this.mayHoldAsync(fn.body)) return '';
    const keysOf = ({ properties }: Node): string =>
      properties ? `{${properties.map(({ key }) => key?.name ?? '_').join()}}` : '_';
    const text = `'__async(null, null, function*(${fn.params.map(keysOf).join()})'`;
    const isBlock = fn.body.type === 'BlockStatement';
    this.insert(fn.body.start + Number(isBlock), isBlock ? `${text};` : `(${text}, `);
    return isBlock ? '' : ')';
  }

  private dropKeywords(holder: Node, fn: FunctionNode): void {
    const { source } = this;
    const keyword = findToken(source, 'async', holder.start);
    // Without it, a computed name would carry on the field on the line above.
    const isFirstInMember = holder.type === 'MethodDefinition' && !holder.static;
    this.replace(keyword, 'async'.length, isFirstInMember ? ';' : '');
    if (fn.generator) this.replace(findToken(source, '*', keyword), 1, ' ');
  }

  /** The parameters move into the generator too, so that an error in them rejects the promise. */
  private compileFunction(holder: Node, fn: FunctionNode, uses: Uses, outer: Scope): void {
    const { source, prefix } = this;
    this.changed = true;
    const firstOptional = fn.params.findIndex(({ type }) => /^(?:AssignmentPattern|RestElement)$/.test(type));
    const length = firstOptional < 0 ? fn.params.length : firstOptional;
    const names = fn.params.map(
      ({ type }, index) => `${type === 'RestElement' ? '...' : ''}${prefix}${index}`,
    );
    const mirrors = names.map((name, index) =>
      index === length && name[0] !== '.' ? `${name} = void 0` : name,
    );

    const helper = fn.generator
      ? 'tickzoneAsyncGenerator'
      : takesFixtures(fn)
        ? ASYNC_WITH_FIXTURES
        : 'tickzoneAsync';
    const args = isArrow(fn) ? `[${names.join(', ')}]` : 'arguments';
    const home =
      '{ __proto__: tickzoneSuper((key) => super[key], (key, value) => { super[key] = value; }), *body';
    const movesArguments = isArrow(fn) && uses.arguments && !outer.hasMovedArguments;
    const movesThis = uses.this && !outer.hasMovedThis && this.mayPrecedeSuper(fn);
    const scope = {
      compiled: fn,
      hasMovedArguments: movesArguments || outer.hasMovedArguments,
      hasMovedThis: movesThis || outer.hasMovedThis,
    };
    const preamble = [
      // Or a missing `this` would be the global by the time that the generator gets it.
      isStrict(fn) && "'use strict'; ",
      movesArguments && `const ${prefix}0arguments = arguments; `,
      movesThis && `const ${prefix}0this = tickzoneLazy(() => this); `,
    ];
    const self = !isArrow(fn) || (uses.this && !scope.hasMovedThis) ? 'this' : 'null';
    const open =
      `(${mirrors.join(', ')}) ${isArrow(fn) ? '=> ' : ''}{ ${preamble.filter(Boolean).join('')}` +
      `return ${helper}(${self}, ${args}, ${uses.super ? home : 'function* '}`;
    const name = this.nameOf(holder);
    const close = `${uses.super ? ' }.body' : ''}${name ? `, '${name}'` : ''}); }`;

    if (!isArrow(fn)) {
      this.insert(findToken(source, '(', fn.id?.end ?? fn.start), open);
      this.visitAll([...fn.params, fn.body], scope);
      return this.insert(fn.end, close);
    }
    const start = fn.start + 'async'.length;
    const isBare = source[skipTrivia(source, start)] !== '(';
    // Without the keyword, the parenthesis would call whatever ends the line above.
    this.insert(start, `${this.startsStatement(fn) ? ';' : ''}${open}${isBare ? '(' : ''}`);
    this.visitAll(fn.params, scope);
    const arrow = findToken(source, '=>', fn.params.at(-1)?.end ?? start);
    const isBlock = fn.body.type === 'BlockStatement';
    this.replace(arrow, '=>'.length, `${isBare ? ')' : ''}${isBlock ? '' : '{ return ('}`);
    this.visit(fn.body, scope);
    this.insert(fn.end, `${isBlock ? '' : '); }'}${close}`);
  }

  private nameOf(holder: Node): string | undefined {
    const parent = this.path.at(-2)!;
    const named = holder.id || holder.key ? holder : parent;
    return named.computed ? undefined : (named.id ?? named.key)?.name;
  }

  /** Whether `node` begins a statement that follows another. */
  private startsStatement(node: Node): boolean {
    const index = this.path.findLastIndex(({ type }) => type === 'ExpressionStatement');
    const list = this.path[index - 1]?.type ?? '';
    return this.path[index]?.start === node.start && STATEMENT_LISTS.includes(list);
  }

  // Inside a compiled function

  /** A statement may now end in a parenthesis, which the next line would carry on. */
  private endStatement(node: Node, parent: Node): void {
    const isLoopHead = parent.left === node || parent.init === node;
    if (END_IN_EXPRESSION.includes(node.type) && !isLoopHead && this.source[node.end - 1] !== ';')
      this.insert(node.end, ';');
  }

  /** Returns whether `node` is one of those that change. */
  private visitInCompiled(node: Node, scope: Scope): boolean {
    if (node.type === 'AwaitExpression') {
      this.replace(node.start, 'await'.length, `${this.startsStatement(node) ? ';' : ''}(yield (`);
      this.closeOperand(node, node.end, '))', scope);
    } else if (node.type === 'YieldExpression') {
      this.replace(
        node.start,
        'yield'.length,
        `yield* ${node.delegate ? 'tickzoneDelegate' : 'tickzoneYield'}(`,
      );
      if (node.delegate) this.replace(findToken(this.source, '*', node.start), 1, '');
      this.closeOperand(node, node.end, ')', scope);
    } else if (node.type === 'ReturnStatement' && node.argument && scope.compiled!.generator) {
      this.replace(node.start, 'return'.length, 'return yield (');
      this.closeOperand(node, node.end - Number(this.source[node.end - 1] === ';'), ')', scope);
    } else {
      let loop = node;
      while (loop.type === 'LabeledStatement') loop = (loop as Statement).body;
      if (loop.type !== 'ForOfStatement' || !loop.await) return false;
      this.compileLoop(node, loop as Statement, scope);
    }
    return true;
  }

  private closeOperand({ argument }: Node, end: number, close: string, scope: Scope): void {
    if (argument) this.visit(argument, scope);
    this.insert(end, close);
  }

  /** `labelled` is the loop with its labels, which have to stay directly on it. */
  private compileLoop(labelled: Node, loop: Statement, scope: Scope): void {
    const [left, right, state] = [loop.left!, loop.right!, `${this.prefix}0loop`];
    const wrap = (open: string, node: Node, close: string): void => {
      this.insert(node.start, open);
      this.visit(node, scope);
      this.insert(node.end, close);
    };
    if (labelled !== loop) this.path.push(loop);
    this.insert(labelled.start, `{ const ${state} = tickzoneLoop(); try { do { `);
    this.replace(findToken(this.source, 'await', loop.start), 'await'.length, '');
    // Only `for await` may begin with `async of`.
    if (left.name === 'async') wrap('(', left, ')');
    else this.visit(left, scope);
    wrap(` (!${state}.isNew() ? ${state} : yield* ${state}.open((`, right, ')))');
    this.visit(loop.body, scope);
    this.insert(
      loop.end,
      ` } while (yield* ${state}.goesOn()); } catch (error) { yield* ${state}.close(true); throw error; } ` +
        `finally { yield* ${state}.close(); } }`,
    );
    if (labelled !== loop) this.path.pop();
  }
}

/** `program` is the syntax tree of `source`, and `head` goes before its first statement. `undefined` if nothing changes. */
export function compileAwait(source: string, program: Node, head: string): MagicString | undefined {
  const compiler = new Compiler(source);
  compiler.compile(program, head);
  return compiler.changed ? compiler.output : undefined;
}
