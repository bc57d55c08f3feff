// What a builder must know of a constructor or factory: its values, and how to call it.
import { isIntrinsicErrorType } from "ts-api-utils";
import ts from "typescript";
import { isExamined } from "../../construction/checks.js";
import { inputOf, invariantsOf } from "../../construction/invariants.js";
import { targetOf } from "../../program/compiler-options.js";
import type { Project } from "../../program/project.js";
import { globalName } from "../../program/scope.js";
import {
  declarationOfFunction,
  hasModifier,
  isHidden,
  isStatic,
  nameOf,
} from "../../program/syntax.js";
import { hasFlag } from "../../program/types.js";
import { capitalised } from "../../program/wording.js";
import type { Style } from "../style.js";
import { aritiesOf } from "./arities.js";
import type { Obstacle, Recipe } from "./builder-plan.js";
import { writtenThrowsTags } from "./documentation.js";
import type { Draft } from "./fields.js";
import { inputsOf, isOmissible, typeTextOf } from "./inputs.js";
import { angled } from "./layout.js";
import { isIdentifierName, meaningOf, namesExportedWith } from "./names.js";
import { type Site, siteOf } from "./site.js";
import { holderOf, type Producer, productName, qualifierOf } from "./subjects.js";
import {
  admitsUndefined,
  isPortable,
  namesIn,
  returnTypeText,
  type Surroundings,
  type TypeText,
  UNKNOWN_TEXT,
} from "./type-text.js";

/** A type that is longer than this is referred to, since a builder would repeat it. */
export const MAX_TYPE_LENGTH = 100;
const EXCUSE = /@ts-(ignore|expect-error)|(lint-disable\S+line|-ignore)\b.*(-any|Any|-types?)\b/;

/** Whether a comment excuses something in the type. A copy of the type would have no excuse. */
export function isExcused(type: ts.TypeNode | undefined): boolean {
  if (!type) return false;
  const file = type.getSourceFile();
  const starts = file.getLineStarts();
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  const around = file.text.slice(starts[lineOf(type.getStart()) - 1], starts[lineOf(type.end) + 1]);
  return !ts.isToken(type) && EXCUSE.test(around);
}

/** `reference` is the class or factory with its type arguments, as `typeof` takes it. */
function parameterType(
  where: Surroundings,
  { fn, signature }: Producer,
  reference: string,
  parameter: ts.ParameterDeclaration,
  index: number,
): TypeText | undefined {
  const { project, typeParameters } = where;
  const spelled = typeTextOf(where, parameter);
  const type = project.checker.getTypeAtLocation(parameter);
  const isRest = parameter.dotDotDotToken !== undefined;
  const isAny = hasFlag(type, ts.TypeFlags.Any) && !isIntrinsicErrorType(type) && !isRest;
  if (isAny) return UNKNOWN_TEXT;
  if (spelled?.text === "any[]") return { ...spelled, text: "unknown[]" };
  const isFit = spelled && spelled.text.length <= MAX_TYPE_LENGTH && !isExcused(parameter.type);
  // `Parameters` sees only the last overload.
  if (signature !== fn || isFit) return spelled;
  if (isRest && !project.checker.isArrayType(type)) return spelled;
  const all = ts.isConstructorDeclaration(fn) ? "ConstructorParameters" : "Parameters";
  return {
    text: `${globalName(project, all, fn)}<typeof ${reference}>[${index}]${isRest ? "[]" : ""}`,
    isLoose: false,
    isReferred: true,
    admitsUndefined: !isRest && (isOmissible(project, parameter) || admitsUndefined(type)),
    mentions: typeParameters.map(({ name }) => name.text),
  };
}

function whyNotCallable({ owner, fn }: Producer): Obstacle | undefined {
  if (owner && ts.isConstructorDeclaration(fn)) {
    if (hasModifier(owner, ts.ModifierFlags.Abstract)) return "the class is abstract";
    return isHidden(fn) ? "the constructor is not public" : undefined;
  }
  const member = declarationOfFunction(fn);
  if (isHidden(member)) return "the factory is not public";
  if (ts.isClassLike(member.parent) && !isStatic(member)) return "the factory needs an instance";
  if (!isIdentifierName(nameOf(member) ?? "")) return "the factory has no plain name";
  // A factory that is generic in its `this` builds whichever subclass it is called on.
  const self = fn.parameters.find((each) => nameOf(each) === "this");
  const needsReceiver =
    self && (!owner || fn.typeParameters?.some(({ name }) => namesIn(self).includes(name.text)));
  return needsReceiver ? "what the factory makes depends on its `this`" : undefined;
}

/** A builder on the constructor would be a way round a check that only a factory makes. */
function skipsValidation(project: Project, { owner, fn, factory }: Producer): boolean {
  if (factory || !owner?.members.some(isStatic)) return false;
  return invariantsOf(project, owner).some(
    (invariant) => invariant.factory && !isExamined(project, fn, [inputOf(invariant.slot)]),
  );
}

function productType(
  where: Surroundings,
  producer: Producer,
  reference: string,
): string | undefined {
  const { project, site } = where;
  const { owner, fn, signature } = producer;
  if (ts.isConstructorDeclaration(fn)) {
    if (site.binding === owner) return reference;
    return `${globalName(project, "InstanceType", fn)}<typeof ${reference}>`;
  }
  const spelled = returnTypeText(where, signature);
  // `ReturnType` sees only the last overload.
  if (signature !== fn) return spelled;
  const isFit = spelled && (signature.type ? !isExcused(signature.type) : !spelled.includes("{"));
  return isFit ? spelled : `${globalName(project, "ReturnType", fn)}<typeof ${reference}>`;
}

/** What the names of a builder and of its companions start with. */
export function stemOf(project: Project, producer: Producer, site: Site): string {
  if (producer.owner) return site.name + qualifierOf(project, producer);
  const product = productName(project, producer, site.name);
  const file = producer.fn.getSourceFile();
  // A product from another file may get a builder there, and an index may export both.
  const isForeign =
    site.needsExport &&
    namesExportedWith(project, file).has(product) &&
    !meaningOf(project, product, file)?.declarations?.some((each) => each.getSourceFile() === file);
  return isForeign ? capitalised(site.name) : product;
}

export function producerRecipe(
  project: Project,
  producer: Producer,
  style: Style,
): Recipe | Obstacle {
  const { owner, fn, signature } = producer;
  const holder = holderOf(fn);
  const site = siteOf(project, holder ?? fn);
  if (!site) return "no constant name stands for it";
  const obstacle = whyNotCallable(producer);
  if (obstacle) return obstacle;
  if (skipsValidation(project, producer)) return "it would skip the checks of a factory";
  const isConstructor = ts.isConstructorDeclaration(fn);
  const typeParameters = (isConstructor ? fn.parent : signature).typeParameters ?? [];
  const where = { project, site, style, typeParameters };

  const typeArguments = angled(typeParameters.map(({ name }) => name.text));
  const ownName = nameOf(declarationOfFunction(fn)) ?? "";
  const target = holder && !isConstructor ? `${site.name}.${ownName}` : site.name;
  const reference = target + typeArguments;
  const returns = productType(where, producer, reference);
  const arities = aritiesOf(project, fn, signature);
  const inputs = inputsOf(signature, fn);
  const drafts = inputs.flatMap((input, index): Draft[] => {
    const { parameter } = input;
    const type = parameterType(where, producer, reference, parameter, index);
    if (!type) return [];
    const declared = parameter.type
      ? project.checker.getTypeFromTypeNode(parameter.type)
      : project.checker.getTypeAtLocation(parameter);
    return [
      {
        ...input,
        original: nameOf(parameter) ?? input.name,
        annotation: parameter.type,
        declared,
        type,
        isRequired: arities[0]?.demands.includes(index) ?? false,
        isRest: parameter.dotDotDotToken !== undefined,
      },
    ];
  });
  const isWritable = typeParameters.every((each) => isPortable(where, each));
  if (!returns || !isWritable || drafts.length < inputs.length)
    return "one of its types cannot be written beside it";

  const canAwait =
    targetOf(project) >= ts.ScriptTarget.ES2017 || hasModifier(fn, ts.ModifierFlags.Async);
  const documented = [...new Set([signature, fn])];
  return {
    where,
    scope: fn,
    stem: stemOf(project, producer, site),
    qualifier: qualifierOf(project, producer),
    owner,
    drafts,
    documented,
    call: {
      operator: isConstructor ? "new " : "",
      target,
      typeArguments,
      returns,
      isPromised:
        canAwait && /^Promise<.*>$/.test(returns) && !ts.isUnionTypeNode(signature.type ?? fn),
      arities,
      throwsTags: [...new Set(documented.flatMap(writtenThrowsTags))],
    },
  };
}
