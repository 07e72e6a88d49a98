require('./bundle/index.js').extractWorker().then(({ serve }) => serve());
