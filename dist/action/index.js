require('../bundle/index.js').action().then(({ main }) => main());
