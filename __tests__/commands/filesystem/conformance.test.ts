import chmod from '../../conformance/cases/chmod.mjs';
import copy from '../../conformance/cases/copy.mjs';
import filesystem from '../../conformance/cases/filesystem.mjs';
import glob from '../../conformance/cases/glob.mjs';
import links from '../../conformance/cases/links.mjs';
import paths from '../../conformance/cases/paths.mjs';
import write from '../../conformance/cases/write.mjs';
import { compareWithCMake } from '../../support/conformance.js';

for (const [group, cases] of Object.entries({ write, glob, filesystem, copy, chmod, links, paths })) {
  compareWithCMake(group, cases);
}
