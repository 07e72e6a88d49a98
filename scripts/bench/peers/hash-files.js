import { hashFiles } from '@actions/glob';

console.log(await hashFiles(process.argv[2], process.cwd(), { followSymbolicLinks: false }));
