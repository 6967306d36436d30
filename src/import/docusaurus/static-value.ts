// A config file is code, and is never run. This reads the values that are plain to see in it.
import { posix } from 'node:path';
import { type ESTree, parseSync } from 'vite';
import { Report } from '../../diagnostics/problem.ts';
import { parseData } from '../../formats/data/read-data.ts';
import { type Json, own } from '../../formats/json.ts';
import { type OldFolder, pathOf } from '../reading/old-folder.ts';
import { listOf, recordOf } from '../reading/values.ts';

/** Stands for a value that only running the code would give. */
export const UNKNOWN = '\0unknown';

type Node = ESTree.Expression | ESTree.Statement | ESTree.Argument | ESTree.ExportDefaultDeclarationKind;

const ENDINGS = ['', '.js', '.ts', '.mjs', '.cjs', '.json'];
/** Constants can refer to each other so that a short file stands for an endless value. */
const MOST_STEPS = 200_000;
const DEEPEST = 100;

class Module {
  readonly #names = new Map<string, () => Json>();
  readonly #file: string;
  readonly #folder: OldFolder;
  readonly #work: { steps: number; depth: number };
  #exported: Node | undefined;

  constructor(file: string, folder: OldFolder, work = { steps: 0, depth: 0 }) {
    this.#file = file;
    this.#folder = folder;
    this.#work = work;
    this.#names.set('__dirname', () => posix.dirname(file)).set('undefined', () => null);
    if (!file.endsWith('.json')) this.#declare(parseSync(file, folder.read(file)).program.body);
  }

  get value(): Json {
    if (!this.#file.endsWith('.json')) return this.#valueOf(this.#exported);
    return new Report().attempt({}, () => parseData(this.#folder.read(this.#file), 'json')) ?? UNKNOWN;
  }

  #import(path: Json, name = 'default'): Json {
    const start = pathOf(posix.dirname(this.#file), String(path));
    const file = ENDINGS.map((ending) => start + ending).find((each) => this.#folder.has(each));
    if (!file || !String(path).startsWith('.')) return UNKNOWN;
    const module = new Module(file, this.#folder, this.#work);
    return name === 'default'
      ? module.value
      : (module.#names.get(name)?.() ?? own(recordOf(module.value), name) ?? UNKNOWN);
  }

  #declare(statements: ESTree.Program['body']): void {
    for (const node of statements) {
      if (node.type === 'ExportNamedDeclaration' && node.declaration) this.#declare([node.declaration]);
      if (node.type === 'ExportDefaultDeclaration') this.#exported = node.declaration;
      if (node.type === 'FunctionDeclaration' && node.id) this.#names.set(node.id.name, () => this.#valueOf(node));
      for (const { id, init } of node.type === 'VariableDeclaration' ? node.declarations : [])
        if (id.type === 'Identifier') this.#names.set(id.name, () => this.#valueOf(init));
      for (const specifier of node.type === 'ImportDeclaration' ? node.specifiers : []) {
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
        const path = node.type === 'ImportDeclaration' ? node.source.value : '';
        this.#names.set(specifier.local.name, () => this.#import(path, name));
      }
      const assignment = node.type === 'ExpressionStatement' && node.expression;
      if (assignment && assignment.type === 'AssignmentExpression' && nameOf(assignment.left) === 'module.exports')
        this.#exported = assignment.right;
    }
  }

  #valueOf(node: Node | null | undefined): Json {
    if (!node || this.#work.steps++ > MOST_STEPS || this.#work.depth > DEEPEST) return UNKNOWN;
    this.#work.depth++;
    const value = this.#read(node);
    this.#work.depth--;
    return typeof value === 'string' && (value.includes(UNKNOWN) || value.length > 10_000) ? UNKNOWN : value;
  }

  #read(node: Node): Json {
    switch (node.type) {
      case 'Literal':
        return node.value instanceof RegExp || typeof node.value === 'bigint' ? UNKNOWN : node.value;
      case 'Identifier':
        return this.#names.has(node.name) ? (this.#names.get(node.name)?.() ?? null) : UNKNOWN;
      case 'TemplateLiteral':
        return node.quasis
          .map(({ value, tail }, at) => value.cooked + (tail ? '' : String(this.#valueOf(node.expressions[at]))))
          .join('');
      case 'BinaryExpression':
        return node.operator === '+' ? `${this.#valueOf(node.left)}${this.#valueOf(node.right)}` : UNKNOWN;
      case 'LogicalExpression':
        // As in `process.env.BASE_URL ?? '/'`: no variable is set.
        return node.operator !== '&&' && nameOf(node.left).startsWith('process.env.')
          ? this.#valueOf(node.right)
          : UNKNOWN;
      case 'ArrayExpression':
        return node.elements.flatMap((item) =>
          item?.type === 'SpreadElement' ? listOf(this.#valueOf(item.argument)) : [this.#valueOf(item)],
        );
      case 'ObjectExpression':
        return Object.fromEntries(node.properties.flatMap((property) => this.#entriesOf(property)));
      case 'MemberExpression':
        return own(recordOf(this.#valueOf(node.object)), nameOf(node.property)) ?? UNKNOWN;
      case 'CallExpression':
        return this.#resultOf(nameOf(node.callee), node.arguments);
      case 'ParenthesizedExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return this.#valueOf(node.expression);
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return node.params.length === 0 ? this.#valueOf(node.body) : UNKNOWN;
      case 'BlockStatement':
        this.#declare(node.body);
        return this.#valueOf(node.body.find((statement) => statement.type === 'ReturnStatement')?.argument);
      default:
        return UNKNOWN;
    }
  }

  #entriesOf(property: ESTree.ObjectPropertyKind): [string, Json][] {
    if (property.type === 'SpreadElement') return Object.entries(recordOf(this.#valueOf(property.argument)));
    const key =
      property.computed && property.key.type !== 'PrivateIdentifier'
        ? this.#valueOf(property.key)
        : nameOf(property.key);
    return [[String(key), this.#valueOf(property.value)]];
  }

  #resultOf(callee: string, nodes: ESTree.Argument[]): Json {
    const values = nodes.map((node) => this.#valueOf(node));
    const [first = UNKNOWN] = values;
    if (callee === 'require') return this.#import(first);
    if (callee === 'require.resolve') return first;
    return /^path\.(?:join|resolve)$/.test(callee) && !values.includes(UNKNOWN)
      ? posix.join(...values.map(String))
      : UNKNOWN;
  }
}

function nameOf(node: ESTree.Node): string {
  if (node.type === 'MemberExpression') return `${nameOf(node.object)}.${nameOf(node.property)}`;
  return node.type === 'Identifier' ? node.name : node.type === 'Literal' ? String(node.value) : '';
}

/** What a JavaScript, TypeScript or JSON file exports. */
export function exportOf(file: string, folder: OldFolder): Json {
  return folder.has(file) ? new Module(file, folder).value : UNKNOWN;
}
