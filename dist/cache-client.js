require('./bundle/index.js').cacheClient().then(({ serve }) => serve());
