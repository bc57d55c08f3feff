// What the names in a Vue template mean. TypeScript never sees the template, so they are looked up
// among the declarations of the component's script.
import { AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { DECLARES_PROPS, VUE_METHODS, VUE_REFS, WRAPS_PROPS } from "../../known/framework-names.js";
import { calleeName, nameOf, unwrap } from "../../program/syntax.js";
import type { TypedFile } from "../../typed-file.js";

export interface Meaning {
  readonly type: ts.Type;
  readonly symbol: ts.Symbol | undefined;
}

function memberOf({ project }: TypedFile, type: ts.Type, name: string): Meaning | undefined {
  const symbol = type.getNonNullableType().getProperty(name);
  return symbol && { symbol, type: project.checker.getTypeOfSymbol(symbol) };
}

function declaredInScript(file: TypedFile, name: string): Meaning | undefined {
  const { checker } = file.project;
  const symbol = checker.resolveName(name, file.source, ts.SymbolFlags.Value, true);
  if (!symbol) return undefined;
  const type = checker.getTypeOfSymbol(symbol);
  const isRef = VUE_REFS.has(type.getSymbol()?.name);
  return { symbol, type: (isRef ? memberOf(file, type, "value")?.type : undefined) ?? type };
}

/** The type argument of `defineProps<Props>()`, and the `methods` of an exported options object. */
function holdersIn(statement: ts.Statement): ts.Node[] {
  if (ts.isExportAssignment(statement)) {
    const exported = unwrap(statement.expression);
    const options = ts.isCallExpression(exported) ? exported.arguments[0] : exported;
    return options && ts.isObjectLiteralExpression(options)
      ? options.properties
          .filter(ts.isPropertyAssignment)
          .flatMap((each) => (VUE_METHODS.has(nameOf(each)) ? each.initializer : []))
      : [];
  }
  const values = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.flatMap(({ initializer }) => initializer ?? [])
    : [statement].filter(ts.isExpressionStatement).map(({ expression }) => expression);
  return values
    .filter(ts.isCallExpression)
    .flatMap((call) => (WRAPS_PROPS.has(calleeName(call)) ? call.arguments.slice(0, 1) : call))
    .filter(ts.isCallExpression)
    .flatMap((call) => (DECLARES_PROPS.has(calleeName(call)) ? (call.typeArguments ?? []) : []));
}

/** Looks up a name or a chain of members. `isLocal` tells the names that the template itself declares. */
export function vueScope(
  file: TypedFile,
  isSetup: boolean,
  isLocal: (name: TSESTree.Identifier) => boolean,
): (expression: TSESTree.Node) => Meaning | undefined {
  const holders = file.source.statements.flatMap(holdersIn);
  function named({ name }: TSESTree.Identifier): Meaning | undefined {
    const members = holders.flatMap(
      (holder) => memberOf(file, file.project.checker.getTypeAtLocation(holder), name) ?? [],
    );
    return (isSetup ? declaredInScript(file, name) : undefined) ?? members[0];
  }
  function meaningOf(node: TSESTree.Node): Meaning | undefined {
    if (node.type === AST_NODE_TYPES.Identifier) return isLocal(node) ? undefined : named(node);
    if (
      node.type === AST_NODE_TYPES.ChainExpression ||
      node.type === AST_NODE_TYPES.TSNonNullExpression
    ) {
      return meaningOf(node.expression);
    }
    if (node.type !== AST_NODE_TYPES.MemberExpression || node.computed) return undefined;
    const owner = meaningOf(node.object);
    return owner && memberOf(file, owner.type, node.property.name);
  }
  return meaningOf;
}
