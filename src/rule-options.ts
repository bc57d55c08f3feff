// The options that a rule runs with: its defaults, then the preset's, then the user's.
//
// ESLint replaces an entry's options whole, so a preset that gave its options only there would lose
// them all to a user who sets one. A preset therefore names itself in the settings as well.
import { PRESET_OPTIONS, type PresetName, type RuleOptions } from "./preset-options.js";

/** The setting in which a preset leaves its name. */
export const PRESET = "idioms/preset";

/** The setting that is true where a preset knew a test by its path, and turned rules off itself. */
export const TEST_BY_PATH = "idioms/testByPath";

/** The rules that `recommended` sets by severity alone, which lets the options of an earlier config stand. */
const BARE_ENTRIES = ["no-unhandled-error"];

type SharedSettings = Readonly<Record<string, unknown>>;

function changesIn(preset: PresetName, rule: string, isTest: boolean): RuleOptions {
  const { everywhere, inTests } = PRESET_OPTIONS[preset];
  const change = isTest ? inTests[rule] : undefined;
  return { ...everywhere[rule], ...(change !== "off" && change) };
}

function presetIn(settings: SharedSettings): PresetName | undefined {
  const name = settings[PRESET];
  return name === "recommended" || name === "strict" ? name : undefined;
}

function without(options: object, left: object): RuleOptions {
  return Object.fromEntries(Object.entries(options).filter(([key]) => !(key in left)));
}

/**
 * The defaults that ESLint may fill in. What it fills in looks like the user's own choice, so the
 * options that depend on the preset are left out.
 */
export function fixedDefaults(rule: string, defaults: object): RuleOptions {
  const changed = { ...changesIn("recommended", rule, true), ...changesIn("strict", rule, true) };
  return without(defaults, changed);
}

/** What a preset writes in a rule's entry, for `--print-config` and for those who copy its `rules`. */
export function optionsInEntry(preset: PresetName, rule: string): RuleOptions | undefined {
  const { everywhere, inTests } = PRESET_OPTIONS[preset];
  if (preset === "recommended" && BARE_ENTRIES.includes(rule)) return undefined;
  // An entry without options would keep those of `recommended`, when `strict` follows it.
  if (!(rule in everywhere || rule in PRESET_OPTIONS.recommended.everywhere)) return undefined;
  const change = inTests[rule];
  return without(everywhere[rule] ?? {}, typeof change === "object" ? change : {});
}

export function optionsFor(
  rule: string,
  settings: SharedSettings,
  isTest: boolean,
  { defaults, given }: Record<"defaults" | "given", object>,
): RuleOptions {
  const preset = presetIn(settings);
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  return {
    ...defaults,
    ...(preset && changesIn(preset, rule, isTest)),
    ...Object.fromEntries(chosen),
  };
}

/**
 * Whether the preset wants a rule off in a test that it could not know by its path. In one that it
 * did know, a rule runs only because the user turned it on again.
 */
export function isOffInTest(rule: string, settings: SharedSettings): boolean {
  const preset = presetIn(settings);
  return !!preset && PRESET_OPTIONS[preset].inTests[rule] === "off" && !settings[TEST_BY_PATH];
}
