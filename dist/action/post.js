require('../bundle/index.js').action().then(({ post }) => post());
