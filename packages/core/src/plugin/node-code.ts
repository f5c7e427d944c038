import { parse, type AnyNode, type ObjectExpression, type Program, type Property } from 'acorn';
import { full, recursive } from 'acorn-walk';

/** A name at the top of a bundle, and the code that gives it its value. */
type Declarations = Map<string, AnyNode>;

/**
 * For each node of a bundled plugin, the parts of the bundle that can affect it: its own definition, all that this
 * names, and whatever may have an effect while the module loads. Gives nothing where the code does not show that.
 *
 * The bundler has renamed every local name that would hide one at the top, so a name alone says what is meant.
 */
export function codeOfNodes(bundle: string, isLibrary: (specifier: string) => boolean): Map<string, AnyNode[]> {
  const program = parse(bundle, { ecmaVersion: 'latest', sourceType: 'module' });
  const module = new BundledModule(program, isLibrary);
  const found = module.findNodes();
  if (!found || namesIn(program).has('eval')) return new Map();
  const { plugin, nodes, holders } = found;
  const shared = [
    ...module.effects.filter((code) => !holders.some((name) => module.declarations.get(name) === code)),
    ...plugin.properties.filter((property) => nameOf(property) !== 'nodes'),
    ...nodes.properties.filter((property) => nameOf(property) === undefined || !module.isInert(property)),
  ];
  const codeByNode = new Map<string, AnyNode[]>();
  for (const property of nodes.properties) {
    const name = nameOf(property);
    const { code, names } = module.withAllNamedIn([property, ...shared]);
    // A node that names the plugin, or its map of nodes, may use any of them.
    if (name !== undefined && !holders.some((holder) => names.has(holder))) codeByNode.set(name, code);
  }
  return codeByNode;
}

class BundledModule {
  readonly declarations: Declarations = new Map();
  /** What runs at loading, and may change something that any node sees. */
  readonly effects: AnyNode[] = [];
  readonly #fromLibrary = new Set<string>();
  #exported: string | undefined;

  constructor({ body }: Program, isLibrary: (specifier: string) => boolean) {
    const parts = body.flatMap((statement): AnyNode[] =>
      statement.type === 'VariableDeclaration' ? statement.declarations : [statement],
    );
    for (const part of parts) {
      if (part.type === 'ImportDeclaration') {
        for (const specifier of part.specifiers) {
          this.declarations.set(specifier.local.name, { ...part, specifiers: [specifier] });
          if (isLibrary(String(part.source.value))) this.#fromLibrary.add(specifier.local.name);
        }
      } else if (part.type === 'ExportNamedDeclaration') {
        const chosen = part.specifiers.find(({ exported }) => identifierOf(exported) === 'default');
        this.#exported ??= chosen && identifierOf(chosen.local);
      } else if (part.type === 'FunctionDeclaration' || part.type === 'VariableDeclarator') {
        const name = identifierOf(part.id);
        if (name === undefined || this.declarations.has(name)) this.effects.push(part);
        else this.declarations.set(name, part);
      } else this.effects.push(part);
    }
    for (const code of this.declarations.values()) if (!this.isInert(code)) this.effects.push(code);
  }

  /** The plugin's object and its `nodes`, if both are written out. `holders` are the variables that lead to them. */
  findNodes(): { plugin: ObjectExpression; nodes: ObjectExpression; holders: string[] } | undefined {
    const holders: string[] = [];
    const objectAt = (code: AnyNode | null | undefined): ObjectExpression | undefined => {
      const name = code?.type === 'VariableDeclarator' ? identifierOf(code.id) : undefined;
      if (name !== undefined && holders.includes(name)) return undefined;
      if (name !== undefined) holders.push(name);
      if (code?.type === 'VariableDeclarator') return objectAt(code.init);
      if (code?.type === 'Identifier') return objectAt(this.declarations.get(code.name));
      if (code?.type === 'CallExpression' && this.#isOfLibrary(code.callee)) return objectAt(code.arguments[0]);
      return code?.type === 'ObjectExpression' ? code : undefined;
    };
    const plugin = objectAt(this.declarations.get(this.#exported ?? ''));
    const nodes = objectAt((plugin?.properties.findLast((each) => nameOf(each) === 'nodes') as Property)?.value);
    return plugin && nodes && { plugin, nodes, holders };
  }

  /** Whether evaluating the code only makes a value. The bodies of the functions that it defines do not run. */
  isInert(code: AnyNode, calling: string[] = []): boolean {
    let inert = true;
    const acts = (): void => void (inert = false);
    const checkCall = (callee: AnyNode): void => {
      if (!this.#isInertCall(callee, calling)) acts();
    };
    recursive(code, undefined, {
      Function() {},
      AssignmentExpression: acts,
      UpdateExpression: acts,
      AwaitExpression: acts,
      ImportExpression: acts,
      TaggedTemplateExpression: acts,
      UnaryExpression: ({ operator, argument }, state, visit) =>
        operator === 'delete' ? acts() : visit(argument, state),
      CallExpression(call, state, visit) {
        checkCall(call.callee);
        for (const part of [call.callee, ...call.arguments]) visit(part, state);
      },
      NewExpression(call, state, visit) {
        if (!['URL', 'Map', 'Set'].includes(identifierOf(call.callee) ?? '')) acts();
        for (const part of call.arguments) visit(part, state);
      },
    });
    return inert;
  }

  /** The code given and the declarations that it leads to, in the bundle's order. */
  withAllNamedIn(roots: AnyNode[]): { code: AnyNode[]; names: Set<string> } {
    const code = new Set(roots);
    const names = new Set<string>();
    for (const part of code) {
      for (const name of namesIn(part)) {
        names.add(name);
        if (this.declarations.has(name)) code.add(this.declarations.get(name)!);
      }
    }
    return { code: [...code].sort((a, b) => a.start - b.start), names };
  }

  /** Such as `defineNode`, `Type.Object`, or a function of the plugin's own that only makes a node. */
  #isInertCall(callee: AnyNode, calling: string[]): boolean {
    if (this.#isOfLibrary(callee)) return true;
    const name = identifierOf(callee) ?? '';
    const declared = this.declarations.get(name);
    const called = declared?.type === 'VariableDeclarator' ? declared.init : declared;
    if (!called || !('params' in called) || calling.includes(name)) return false;
    return [...called.params, called.body].every((part) => this.isInert(part, [...calling, name]));
  }

  #isOfLibrary(callee: AnyNode): boolean {
    if (callee.type === 'MemberExpression') return this.#isOfLibrary(callee.object);
    return this.#fromLibrary.has(identifierOf(callee) ?? '');
  }
}

function namesIn(code: AnyNode): Set<string> {
  const names = new Set<string>();
  full(code, (part) => part.type === 'Identifier' && names.add(part.name));
  return names;
}

function identifierOf(code: AnyNode | null): string | undefined {
  return code?.type === 'Identifier' ? code.name : undefined;
}

/** Undefined for a spread, and for a name that is computed. */
function nameOf(property: ObjectExpression['properties'][number]): string | undefined {
  if (property.type !== 'Property' || property.computed) return undefined;
  return property.key.type === 'Literal' ? String(property.key.value) : identifierOf(property.key);
}
