import { timeOfRules } from "./linter.mjs";
import { Scratch } from "./scratch.mjs";
import { ratios } from "./table.mjs";

export default async function timeFilters({ folder }, { plugin, runs }) {
  const { default: idioms, disabledPrefilters, prefilterNames } = await import(plugin);
  const scratch = new Scratch(folder);
  const lint = scratch.linter({
    base: idioms.configs.typed,
    configs: idioms.configs.recommended,
    stats: true,
  });

  async function lintWithout(name) {
    disabledPrefilters.clear();
    if (name) disabledPrefilters.add(name);
    scratch.forgetTypes();
    const reports = new Set();
    let [time, parsing] = [0, 0];
    for (const file of scratch.sources) {
      const result = await lint(file);
      time += timeOfRules(result);
      parsing += result.stats.times.passes[0].parse.total;
      for (const { ruleId, line, column } of result.messages)
        reports.add(`${file}:${line}:${column} ${ruleId}`);
    }
    const { program } = scratch;
    // The parser does the same work in every run, so its time shows how fast the machine was.
    return {
      time: time / parsing,
      work: program.getTypeCount() + program.getInstantiationCount(),
      reports,
    };
  }

  // Cold code would slow the first run, and hide every gain.
  await lintWithout();
  const all = await lintWithout();
  const rows = [];
  for (const name of prefilterNames) {
    // In pairs, since the code goes on getting faster for many runs.
    const [on, off] = [[], []];
    for (let run = 0; run < runs; run++) {
      off.push(await lintWithout(name));
      on.push(await lintWithout());
    }
    const [{ reports, work }] = off;
    const differing = [...new Set([...reports, ...all.reports])].filter(
      (each) => reports.has(each) !== all.reports.has(each),
    );
    for (const report of differing) console.error(`${name}: ${report}`);
    rows.push([
      name,
      ratios(...[off, on].map((each) => each.map(({ time }) => time))),
      (work / all.work).toFixed(3),
      differing.length,
    ]);
  }
  return rows;
}
