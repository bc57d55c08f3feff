// The edit that adds a builder. It only inserts, and nothing at the top of the file.
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";
import { isGenerated } from "../../program/generated.js";
import type { Project } from "../../program/project.js";
import { declarationOfFunction } from "../../program/syntax.js";
import type { TypedFile } from "../../typed-file.js";
import { allowsTypes, type Style, styleOf } from "../style.js";
import { entryMethod } from "./builder-parts.js";
import {
  type BuilderOptions,
  type BuilderPlan,
  type Obstacle,
  planOrObstacle,
} from "./builder-plan.js";
import { exposesExports, exposesStatics, isImitated } from "./exposure.js";
import { fromOptions, optionsInterface } from "./from-options.js";
import { afterMember, afterStatement } from "./insertions.js";
import { type Line, spaced } from "./layout.js";
import { mutableBuilder } from "./mutable-builder.js";
import { refillMethod } from "./refill.js";
import { isShape, qualifierOf, type Subject } from "./subjects.js";
import { typestateBuilder } from "./typestate-builder.js";

export interface BuilderEdit {
  /** What a message calls it. */
  readonly label: string;
  /** The class or interface that it declares. */
  readonly name: string;
  readonly edits: readonly TSESLint.RuleFix[];
  /** Whether `--fix` may make it. Otherwise someone must look: it may go unused, or be noticed. */
  readonly isCertain: boolean;
}

/** The declarations that go beside the subject, and the members that go into its class. */
function printed(plan: BuilderPlan, style: Style): { beside: Line[]; members: Line[] } {
  if (plan.form === "options") {
    const method = fromOptions(plan, style);
    return {
      beside: spaced(optionsInterface(plan), plan.entry ? [] : method),
      members: plan.entry ? method : [],
    };
  }
  return {
    beside: (plan.form === "typestate" ? typestateBuilder : mutableBuilder)(plan, style),
    members: spaced(
      entryMethod(plan, style),
      plan.refill?.isMethod ? refillMethod(plan, style) : [],
    ),
  };
}

function wouldBeNoticed(project: Project, subject: Subject, plan: BuilderPlan): boolean {
  const owner = isShape(subject) ? undefined : subject.owner;
  const exportsValue = plan.site.needsExport && !(plan.form === "options" && plan.entry);
  return (
    (exportsValue && exposesExports(project, plan.site)) ||
    (!!owner && !!plan.refill && (isImitated(project, owner) || exposesStatics(project, owner)))
  );
}

export function addBuilder(
  file: TypedFile,
  subject: Subject,
  options: BuilderOptions,
): BuilderEdit | Obstacle {
  const { project, sourceCode, esNode } = file;
  const declaration = isShape(subject) ? subject : declarationOfFunction(subject.fn);
  if (!allowsTypes(file, esNode(declaration))) return "the file is not TypeScript";
  if (isGenerated(declaration.getSourceFile())) return "the file is generated";
  const style = styleOf(sourceCode);
  const plan = planOrObstacle(project, subject, options, style);
  if (typeof plan === "string") return plan;
  const { site, entry, form, name } = plan;
  const { beside, members } = printed(plan, style);
  const isInNamespace = ts.isModuleBlock(site.statement.parent);
  if (isInNamespace && project.program.getCompilerOptions().erasableSyntaxOnly)
    return "`erasableSyntaxOnly` forbids values in a namespace";
  const isUnused = members.length === 0 && !site.needsExport && !site.isGlobal;
  if (isUnused && project.program.getCompilerOptions().noUnusedLocals)
    return "nothing would use it yet, which `noUnusedLocals` forbids";

  // A builder for one factory of several is more code than most classes want, so it is a choice.
  const isWanted =
    !!options.request || (!isUnused && (isShape(subject) || !qualifierOf(project, subject)));
  return {
    label: form === "options" ? `${entry ?? plan.options.standalone}()` : name,
    name,
    edits: [
      ...(members.length > 0 ? [afterMember(sourceCode, esNode(declaration), members)] : []),
      afterStatement(sourceCode, esNode(site.statement), beside),
    ],
    isCertain: isWanted && !wouldBeNoticed(project, subject, plan),
  };
}
