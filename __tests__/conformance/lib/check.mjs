// Runs one case on both sides and decides between PASS, FAIL (the product differs) and BROKEN (the case is wrong).
import fs from 'node:fs';
import path from 'node:path';
import { buildFixture, removeTree, resolveFixture } from './fixture.mjs';
import { BASE_ENV } from './process.mjs';
import { excerpt, firstDifference, snapshotArchive, snapshotTree } from './snapshot.mjs';

/** How much of a variable is compared, chosen by the suffix in "name:view". */
const VIEWS = {
  exact: (value) => value,
  result: (value) => (['', '0', 'NO_REPLACE'].includes(value) ? value : 'an error message'),
  code: (value) => value.split(';')[0],
  filled: (value) => (value === '' ? 'empty' : 'not empty'),
};

const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

function parseVars(text = '') {
  return text
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => {
      const [name, view = 'exact'] = word.split(':');
      if (!VIEWS[view]) throw new Error(`unknown view: ${word}`);
      return { name, view: VIEWS[view] };
    });
}

/** Lays out the case directory: work/ is the compared tree, everything else is scaffolding. */
async function prepare(testCase, key, { cmake, server, tempDir }) {
  const root = path.join(tempDir, key);
  const [work, varsDir, scripts] = ['work', 'vars', 'scripts'].map((name) => path.join(root, name));
  const vars = parseVars(testCase.vars);
  const captures = vars.map(({ name }) => `\nfile(WRITE "${varsDir}/${name}" "\${${name}}")`);
  const writeScript = (name, text) => {
    fs.writeFileSync(path.join(scripts, name), text);
    return path.join(scripts, name);
  };
  fs.mkdirSync(scripts, { recursive: true });
  const tools = { cmake, work, scratch: () => fs.mkdtempSync(path.join(root, 'scratch-')) };
  const site = server.mount(key, work);
  const job = {
    cwd: work,
    env: { ...BASE_ENV, HOME: path.join(work, 'home'), ...testCase.env },
    defines: { ...site.defines, ...testCase.defines },
    project: testCase.project,
    captured: vars.map(({ name }) => name),
    script: writeScript('case.cmake', testCase.script + captures.join('')),
  };
  const rivalText = `${testCase.rival}\nfile(DOWNLOAD "\${URL}/hold")`;
  const rivalJob = testCase.rival && { ...job, captured: [], script: writeScript('rival.cmake', rivalText) };
  const fixture = await resolveFixture(testCase.files ?? {}, tools);
  return { work, varsDir, vars, tools, site, job, rivalJob, fixture };
}

/** Runs the job while a second process of the same program, its own script done, waits on the server. */
async function runWithRival(runner, { site, job, rivalJob }) {
  const waiting = site.nextHold();
  const rival = runner(rivalJob);
  const earlyExit = await Promise.race([waiting, rival]);
  if (earlyExit) return { outcome: 'rival script ended early', output: earlyExit.output };
  const result = await runner(job);
  site.release();
  await rival;
  return result;
}

async function observe(runner, testCase, stage) {
  const { work, varsDir, vars, tools, job, fixture } = stage;
  await Promise.all([work, varsDir].map(removeTree));
  buildFixture(work, fixture);
  const before = snapshotTree(work);
  const { outcome, output } = await (testCase.rival ? runWithRival(runner, stage) : runner(job));

  const facts = new Map([['outcome', outcome]]);
  const addAll = (more) => more.forEach((value, label) => facts.set(label, value));
  for (const { name, view } of vars) {
    const capture = path.join(varsDir, name);
    if (fs.existsSync(capture)) facts.set(`\${${name}}`, view(fs.readFileSync(capture, 'latin1')));
  }
  for (const text of testCase.prints ?? []) facts.set(`prints "${text}"`, String(output.includes(text)));
  if (fs.existsSync(work) && (testCase.expect === 'success' || testCase.compareTree)) {
    addAll(snapshotTree(work, testCase));
    for (const name of testCase.archives ?? []) addAll(await snapshotArchive(work, name, tools));
  }
  return { outcome, output, facts, before };
}

/** Says why the oracle's run shows that the case does not test what it claims to. */
function findFlaw(testCase, { outcome, output, facts }) {
  const { expect, because, prints = [], archives = [], mtimes } = testCase;
  if (outcome !== expect) return `declared ${expect}, but the oracle gave ${outcome}: ${oneLine(output)}`;
  if (because && !because.test(oneLine(output))) return `the oracle failed for another reason: ${oneLine(output)}`;
  const missing = [
    ...prints.filter((text) => !output.includes(text)),
    ...archives.filter((name) => facts.get(`${name} extraction`) !== 'success'),
    ...(Array.isArray(mtimes) ? mtimes.filter((name) => !facts.has(`${name} mtime`)) : []),
  ];
  return missing.length > 0 ? `the oracle did not produce ${missing.join(', ')}` : undefined;
}

/** What the oracle did, as opposed to what the fixture already held. */
function describeEffects({ facts, before }, work) {
  const show = (value) => excerpt(value.replaceAll(work, '<work>'), 0, 600);
  const changed = [...facts].filter(([label, value]) => before.get(label) !== value);
  const removed = [...before.keys()].filter((label) => label.endsWith(' type') && !facts.has(label));
  return [
    ...changed.map(([label, value]) => `${label}: ${show(value)}`),
    ...(facts.get('outcome') === 'success' ? removed.map((label) => `${label}: removed`) : []),
  ];
}

export async function checkCase(testCase, key, setup) {
  let verdictOnError = 'BROKEN';
  try {
    const stage = await prepare(testCase, key, setup);
    const expected = await observe(setup.oracle, testCase, stage);
    const details = describeEffects(expected, stage.work);
    const flaw = findFlaw(testCase, expected);
    if (flaw) return { verdict: 'BROKEN', reason: flaw, details };

    verdictOnError = 'FAIL';
    const actual = await observe(setup.product, testCase, stage);
    const difference = firstDifference(expected.facts, actual.facts);
    if (!difference) return { verdict: 'PASS', details };
    const transcript = [...testCase.script.trim().split('\n'), `product output: ${oneLine(actual.output)}`];
    return { verdict: 'FAIL', reason: difference, details: [...details, ...transcript] };
  } catch (error) {
    return { verdict: verdictOnError, reason: oneLine(error.message), details: [] };
  } finally {
    await removeTree(path.join(setup.tempDir, key));
  }
}
