// @actions/http-client imports undici for getAgentDispatcher(), which nothing in the bundle calls. Loading undici
// would take longer than all the rest of the Action's start.
export class ProxyAgent {
  constructor() {
    throw new Error('undici is not part of the filestep bundle');
  }
}
