// Puts the freshly printed parts of one value in the place of its old ones. Either side may be absent.
import ts from "typescript";
import { constructorOf } from "../../program/classes.js";
import { returnedValues } from "../../program/returns.js";
import { isMethodCall } from "../../program/syntax.js";
import {
  type Anatomy,
  checksIn,
  cloneOf,
  copyIn,
  copyingsIn,
  type Parts,
  startIn,
  stateIn,
  statementsIn,
  unsettingsIn,
} from "./anatomy.js";
import type { Fresh } from "./fresh.js";
import { marginAt, type Patch } from "./patch.js";

export interface Graft {
  readonly old: Parts | undefined;
  readonly fresh: Fresh | undefined;
  /** The parts of the values before this one, nearest first. New parts go after theirs. */
  readonly earlier: readonly Parts[];
}

function withDocs(node: ts.Node): string {
  return node.getFullText().trim();
}

function graftLine(
  patch: Patch,
  old: ts.Node | undefined,
  fresh: ts.Node | undefined,
  anchor: ts.Node | undefined,
): void {
  if (old && fresh) patch.replace(old, fresh.getText());
  else if (old) patch.remove(old);
  else if (fresh && anchor) patch.insertAfter(anchor, withDocs(fresh));
}

/** A new item goes last, so that no call of the builder silently changes its meaning. */
function graftItem(
  patch: Patch,
  list: ts.NodeArray<ts.Node> | undefined,
  old: ts.Node | undefined,
  fresh: ts.Node | undefined,
): void {
  const items = list ? patch.itemsOf(list) : [];
  const index = old ? items.findIndex((item) => item.old === old) : -1;
  const added = fresh ? [{ text: fresh.getText(), ...(old && { old }) }] : [];
  items.splice(index < 0 ? items.length : index, index < 0 ? 0 : 1, ...added);
}

/** The doc comment stays, so its `@param` follows a renamed parameter. */
function renameInTags(patch: Patch, old: ts.MethodDeclaration, fresh?: ts.MethodDeclaration): void {
  for (const [index, parameter] of old.parameters.entries()) {
    const name = fresh?.parameters[index]?.name.getText();
    if (name === undefined) continue;
    for (const tag of ts.getJSDocParameterTags(parameter)) patch.replace(tag.name, name);
  }
}

function graftMethods(
  patch: Patch,
  { builder, build }: Anatomy,
  { old, fresh, earlier }: Graft,
): void {
  const [olds, news] = [old?.methods ?? [], fresh?.methods ?? []];
  const members = builder?.members ?? ([] as readonly ts.ClassElement[]);
  const anchor =
    olds.at(-1) ??
    earlier.flatMap(({ methods }) => methods.slice(-1))[0] ??
    (builder && constructorOf(builder)) ??
    members.findLast(ts.isPropertyDeclaration) ??
    build;
  for (const [index, method] of olds.entries()) {
    graftLine(patch, method, news[index], undefined);
    renameInTags(patch, method, news[index]);
  }
  for (const method of news.slice(olds.length)) patch.insertAfter(anchor, withDocs(method), true);
}

function graftRefillCall(
  patch: Patch,
  { refill }: Anatomy,
  { old, fresh }: Graft,
  lineEnd: string,
): void {
  const [result] = refill ? returnedValues(refill) : [];
  const linkStart = (call: ts.CallExpression): number =>
    isMethodCall(call) ? call.expression.expression.end : call.pos;
  const call = fresh?.refillCall;
  const text = call ? call.getSourceFile().text.slice(linkStart(call), call.end) : "";
  if (old?.refillCall) {
    const [start, { end }] = [linkStart(old.refillCall), old.refillCall];
    // The comments before the call stay, each with the line break that ends it.
    const comments = /^(\s*(\/\/.*|\/\*[^]*?\*\/))+\s*/.exec(
      old.refillCall.getSourceFile().text.slice(start, end),
    )?.[0];
    patch.write(start, end, comments ? comments + text.trimStart() : text);
  } else if (result && text && !old) {
    // A value that was there, and was not carried over, is left out on purpose.
    const margin = marginAt(result.getSourceFile(), result.end);
    patch.write(
      result.end,
      result.end,
      isMethodCall(result) ? lineEnd + margin + text.trim() : text,
    );
  }
}

export function graft(patch: Patch, anatomy: Anatomy, change: Graft, lineEnd: string): void {
  const { builder, listing, entry, refill } = anatomy;
  const { old, fresh, earlier } = change;
  const declarations: readonly ts.Node[] =
    listing?.members ?? builder?.members.filter(ts.isPropertyDeclaration) ?? [];
  const after = (pick: (parts: Parts) => ts.Node | undefined): ts.Node | undefined =>
    earlier.map(pick).find((each) => each);
  graftLine(
    patch,
    old?.declaration,
    fresh?.declaration,
    after((each) => each.declaration) ?? declarations.at(-1) ?? anatomy.build,
  );
  if (listing || !builder) {
    if (old?.entryParameter)
      patch.replace(
        old.entryParameter,
        fresh?.methods[0]?.parameters.at(-1)?.getText() ?? old.entryParameter.getText(),
      );
    if (builder && (!old?.entryParameter || old.methods.length > 0))
      graftMethods(patch, anatomy, change);
    graftItem(patch, stateIn(anatomy, refill)?.properties, old?.refilling, fresh?.refilling);
    return;
  }
  graftMethods(patch, anatomy, change);
  const [constructor, clone] = [constructorOf(builder), cloneOf(anatomy)];
  graftItem(patch, constructor?.parameters, old?.parameter, fresh?.parameter);
  graftLine(patch, old?.storing, fresh?.storing, statementsIn(constructor).at(-1));
  graftItem(patch, entry?.parameters, old?.entryParameter, fresh?.parameter);
  graftItem(patch, startIn(anatomy, entry)?.arguments, old?.entryArgument, fresh?.parameter?.name);
  graftItem(patch, startIn(anatomy, clone)?.arguments, old?.cloneArgument, fresh?.cloneArgument);
  const copy = copyIn(anatomy);
  const copying = copy && fresh?.copying?.getText().replace(/^\w+/, () => copy);
  const lastCopying =
    after((each) => each.copying) ?? copyingsIn(anatomy).at(-1) ?? statementsIn(clone)[0];
  if (old?.copying && copying) patch.replace(old.copying, copying);
  else if (old?.copying) patch.remove(old.copying);
  else if (copying && lastCopying && !old) patch.insertAfter(lastCopying, copying);
  for (const unsetting of !old && fresh && !fresh.parameter ? unsettingsIn(anatomy) : [])
    patch.insertAfter(
      unsetting,
      unsetting.getText().replace(/(?<=^this\.)\S+/, () => fresh?.field.slot ?? ""),
    );
  graftLine(
    patch,
    old?.check,
    fresh?.check,
    after((each) => each.check) ?? checksIn(anatomy).at(-1),
  );
  graftItem(patch, startIn(anatomy, refill)?.arguments, old?.refilling, fresh?.refilling);
  graftRefillCall(patch, anatomy, change, lineEnd);
}
