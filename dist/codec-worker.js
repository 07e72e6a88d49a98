import { codecWorker } from './bundle/index.js';

(await codecWorker()).serve();
