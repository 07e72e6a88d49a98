require('./bundle/index.js').codecWorker().then(({ serve }) => serve());
