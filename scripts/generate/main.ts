// Writes every file that is made from the descriptors.
import fs from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { actionYml } from './action-yml.js';
import { findDescriptors, ROOT } from './descriptors.js';
import { generatedSources } from './sources.js';
import { toolsSchema } from './tools-schema.js';

async function writeAll(files: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(files)) {
    const filepath = path.join(ROOT, name);
    fs.mkdirSync(path.dirname(filepath), { recursive: true });
    fs.writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
}

const found = await findDescriptors();
await writeAll(generatedSources(found));
await writeAll({ 'action.yml': actionYml(found.map(({ command }) => command)) });
await writeAll({ 'docs/filestep.schema.json': toolsSchema() });
// Imported only now, because the front ends that it asks for their forms need the sources written above.
const { referencePages } = await import('./reference.js');
await writeAll(referencePages(found));
