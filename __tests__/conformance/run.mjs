// Runs every case with CMake and with the product, and reports where they differ. See README.md.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { checkCase } from './lib/check.mjs';
import { removeTree } from './lib/fixture.mjs';
import { oracleRunner, productRunner } from './lib/runners.mjs';
import { startServer } from './lib/server.mjs';

const PARALLEL_CASES = 4;
const USAGE = `usage: node run.mjs --cmake PATH (--product COMMAND | --self-check)
                    [--cases DIR] [--only SUBSTRING] [--verbose]`;

function readOptions() {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const { values } = parseArgs({
    options: { cmake: text, product: text, cases: text, only: text, verbose: flag, 'self-check': flag },
  });
  if (!values.cmake || Boolean(values.product) === Boolean(values['self-check'])) throw new Error(USAGE);
  return {
    ...values,
    cmake: values.cmake.includes('/') ? path.resolve(values.cmake) : values.cmake,
    cases: path.resolve(values.cases ?? fileURLToPath(new URL('cases', import.meta.url))),
  };
}

async function loadCases(directory, only = '') {
  const cases = new Map();
  for (const name of fs
    .readdirSync(directory)
    .filter((entry) => entry.endsWith('.mjs'))
    .sort()) {
    const group = path.basename(name, '.mjs');
    const module = await import(pathToFileURL(path.join(directory, name)));
    for (const testCase of module.default) {
      const id = `${group}/${testCase.name}`;
      if (cases.has(id)) throw new Error(`duplicate case: ${id}`);
      cases.set(id, { ...testCase, group, id });
    }
  }
  const selected = [...cases.values()].filter(({ id }) => id.includes(only));
  if (selected.length === 0) throw new Error('no case selected');
  return selected;
}

async function runAll(cases, setup, verbose) {
  const results = [];
  const queue = cases.entries();
  const drainQueue = async () => {
    for (const [index, testCase] of queue) {
      const result = await checkCase(testCase, `case${index}`, setup);
      if (result.verdict !== 'PASS' || verbose) {
        console.log(`${result.verdict} ${testCase.id}${result.reason ? `: ${result.reason}` : ''}`);
      }
      if (verbose) result.details.forEach((line) => console.log(`    ${line}`));
      results[index] = { group: testCase.group, passed: result.verdict === 'PASS' };
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_CASES }, drainQueue));
  return results;
}

function printTally(results) {
  const countPassed = (list) => list.filter(({ passed }) => passed).length;
  for (const group of new Set(results.map((result) => result.group))) {
    const members = results.filter((result) => result.group === group);
    console.log(`${group.padEnd(14)}${countPassed(members)}/${members.length}`);
  }
  console.log(`${countPassed(results)} passed, ${results.length - countPassed(results)} failed`);
}

async function main() {
  const options = readOptions();
  const cases = await loadCases(options.cases, options.only);
  process.umask(0o022);
  const tempDir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'conformance-')));
  const server = await startServer(tempDir);
  try {
    const oracle = oracleRunner(options.cmake);
    const product = options.product ? productRunner(options.product) : oracle;
    const results = await runAll(cases, { cmake: options.cmake, oracle, product, server, tempDir }, options.verbose);
    printTally(results);
    return results.every(({ passed }) => passed) ? 0 : 1;
  } finally {
    server.close();
    await removeTree(tempDir);
  }
}

process.exitCode = await main().catch((error) => {
  console.error(error.message);
  return 2;
});
