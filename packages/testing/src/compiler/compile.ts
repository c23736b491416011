// Turns each async function into a generator that `then` drives. No other syntax changes.
// Neither of Vite's compilers would do: esbuild refuses a file with a top-level `await`, and Oxc lowers all syntax
// since 2016 along with it, in a form in which Vitest cannot read the names of a test's fixtures.
import { Output } from './output';
import {
  childrenOf,
  findToken,
  isArguments,
  isArrow,
  isFunction,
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
}

/** Vitest knows that the real parameters follow a call whose name ends so, as that is what esbuild writes. */
export const ASYNC_WITH_FIXTURES = 'tickzone__async';

const STATEMENT_LISTS = ['BlockStatement', 'SwitchCase'];

const takesFixtures = (fn: FunctionNode): boolean => fn.params.some(({ type }) => type === 'ObjectPattern');

class Compiler {
  readonly output: Output;
  changed = false;
  /** How much of the source has been dealt with. */
  private at = 0;
  /** Begins the names of our variables. No name in the source does. */
  private readonly prefix: string = '_';
  private readonly path: Node[] = [];

  constructor(private readonly source: string) {
    this.output = new Output(source);
    while (new RegExp(String.raw`\b${this.prefix}\d`).test(source)) this.prefix += '_';
  }

  compile(program: Node, head: string): void {
    this.copyTo(/^#!.*\r?\n/.exec(this.source)?.[0].length ?? 0);
    this.write(head);
    this.visit(program, {});
    this.copyTo(this.source.length);
  }

  private copyTo(offset: number): void {
    if (offset <= this.at) return;
    this.output.copy(this.at, offset);
    this.at = offset;
  }

  private write(text: string): void {
    this.output.write(text, this.at);
  }

  private replace(start: number, end: number, text: string): void {
    this.copyTo(start);
    this.write(text);
    this.at = end;
  }

  private insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  private visit(node: Node, scope: Scope): void {
    if (!scope.compiled && !scope.hasMovedArguments && !this.mayHoldAsync(node)) return;
    const parent = this.path.at(-1)!;
    this.path.push(node);
    const fn = node.method || node.type === 'MethodDefinition' ? (node.value as Node) : node;
    if (isFunction(fn)) this.visitFunction(node, fn, scope);
    else if (scope.hasMovedArguments && isArguments(node, parent))
      this.replace(node.start, node.end, `${parent.shorthand ? 'arguments: ' : ''}${this.prefix}0arguments`);
    else if (!scope.compiled || !this.visitInCompiled(node, scope)) this.visitAll(childrenOf(node), scope);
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
    const isCompiled = uses !== undefined && !uses.unmovable;
    if (isCompiled) this.dropKeywords(holder, fn);
    if (holder !== fn) this.visit(holder.key!, outer);
    const hasMovedArguments = isArrow(fn) && outer.hasMovedArguments;
    if (isCompiled) return this.compileFunction(holder, fn, uses, hasMovedArguments);
    this.visitAll(fn.params, { hasMovedArguments });
    const close = this.restateFixtures(fn);
    this.visit(fn.body, { hasMovedArguments });
    if (close) this.insert(fn.body.end, close);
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
    this.replace(keyword, keyword + 'async'.length, isFirstInMember ? ';' : '');
    if (!fn.generator) return;
    const star = findToken(source, '*', keyword);
    this.replace(star, star + 1, ' ');
  }

  /** The parameters move into the generator too, so that an error in them rejects the promise. */
  private compileFunction(holder: Node, fn: FunctionNode, uses: Uses, hadMovedArguments?: boolean): void {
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
    const movesArguments = isArrow(fn) && uses.arguments && !hadMovedArguments;
    const keepArguments = movesArguments ? `const ${prefix}0arguments = arguments; ` : '';
    const open =
      `(${mirrors.join(', ')}) ${isArrow(fn) ? '=> ' : ''}{ ${keepArguments}` +
      `return ${helper}(${uses.this || !isArrow(fn) ? 'this' : 'null'}, ${args}, ${uses.super ? home : 'function* '}`;
    const name = this.nameOf(holder);
    const close = `${uses.super ? ' }.body' : ''}${name ? `, '${name}'` : ''}); }`;
    const scope = { compiled: fn, hasMovedArguments: movesArguments || hadMovedArguments };

    if (!isArrow(fn)) {
      this.insert(findToken(source, '(', fn.id?.end ?? fn.start), open);
      this.visitAll([...fn.params, fn.body], scope);
      return this.insert(fn.end, close);
    }
    const isBare = source[skipTrivia(source, this.at)] !== '(';
    // Without the keyword, the parenthesis would call whatever ends the line above.
    this.insert(this.at, `${this.startsStatement(fn) ? ';' : ''}${open}${isBare ? '(' : ''}`);
    this.visitAll(fn.params, scope);
    const arrow = findToken(source, '=>', fn.params.at(-1)?.end ?? this.at);
    const isBlock = fn.body.type === 'BlockStatement';
    this.replace(arrow, arrow + 2, `${isBare ? ')' : ''}${isBlock ? '' : '{ return ('}`);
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
    return this.path[index]?.start === node.start && (list === 'Program' || STATEMENT_LISTS.includes(list));
  }

  // Inside a compiled function

  /** Returns whether `node` is one of those that change. */
  private visitInCompiled(node: Node, scope: Scope): boolean {
    if (node.type === 'AwaitExpression') {
      this.wrapOperand(node, 'await', `${this.startsStatement(node) ? ';' : ''}(yield (`, '))', scope);
    } else if (node.type === 'YieldExpression') {
      const keyword = this.source.slice(
        node.start,
        node.delegate ? findToken(this.source, '*', node.start) + 1 : node.start + 5,
      );
      const helper = node.delegate ? 'tickzoneDelegate' : 'tickzoneYield';
      this.wrapOperand(node, keyword, `yield* ${helper}(`, ')', scope);
    } else if (node.type === 'ReturnStatement' && node.argument && scope.compiled!.generator) {
      this.replace(node.start, node.start + 'return'.length, 'return yield (');
      this.visit(node.argument, scope);
      this.insert(node.end - Number(this.source[node.end - 1] === ';'), ');');
      this.at = node.end;
    } else {
      let loop = node;
      while (loop.type === 'LabeledStatement') loop = (loop as Statement).body;
      if (loop.type !== 'ForOfStatement' || !loop.await) return false;
      this.compileLoop(node, loop as Statement, scope);
    }
    return true;
  }

  private wrapOperand(node: Node, keyword: string, open: string, close: string, scope: Scope): void {
    this.replace(node.start, node.start + keyword.length, open);
    if (node.argument) this.visit(node.argument, scope);
    this.insert(node.end, close);
  }

  /** `labelled` is the loop with its labels, which have to stay directly on it. */
  private compileLoop(labelled: Node, loop: Statement, scope: Scope): void {
    const [left, right, state] = [loop.left!, loop.right!, `${this.prefix}0loop`];
    const emit = (open: string, node: Node, close: string): void => {
      this.at = node.start;
      this.write(open);
      this.visit(node, scope);
      this.copyTo(node.end);
      this.write(close);
    };
    this.copyTo(labelled.start);
    emit(`{ const ${state} = tickzoneLoop((`, right, ')); try { ');
    this.output.copy(labelled.start, loop.start);
    const isDeclared = left.type === 'VariableDeclaration';
    emit(
      `while (yield* ${state}.next()) { ${isDeclared ? '' : '('}`,
      left,
      ` = ${state}.value${isDeclared ? '' : ')'}; `,
    );
    emit(
      '',
      loop.body,
      ` } } catch (error) { yield* ${state}.close(true); throw error; } finally { yield* ${state}.close(); } }`,
    );
    this.at = loop.end;
  }
}

/** `program` is the syntax tree of `source`, and `head` goes before its first statement. `undefined` if nothing changes. */
export function compileAwait(source: string, program: Node, head: string): Output | undefined {
  const compiler = new Compiler(source);
  compiler.compile(program, head);
  return compiler.changed ? compiler.output : undefined;
}
