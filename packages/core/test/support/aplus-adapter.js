require('tickzone');

// The suite leaves rejections unhandled on purpose.
process.on('unhandledRejection', () => {});
process.on('rejectionHandled', () => {});

const adapter = {
  resolved: (value) => Promise.resolve(value),
  rejected: (reason) => Promise.reject(reason),
  deferred() {
    const deferred = {};
    deferred.promise = new Promise((resolve, reject) => Object.assign(deferred, { resolve, reject }));
    return deferred;
  },
};

Zone.root.fork({ name: 'aplus' }).run(() => {
  require('promises-aplus-tests')(adapter, { reporter: 'dot', timeout: 5000 }, (error) =>
    process.exit(error ? 1 : 0),
  );
});
