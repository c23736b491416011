exports.noop = () => {};

exports.thrower = (error) => () => {
  throw error;
};

/** A zone that swallows its errors into `errors`. */
exports.catchingZone = (spec = {}) => {
  const errors = [];
  const onHandleError = (_delegate, _current, _target, error) => !errors.push(error);
  return { zone: Zone.root.fork({ name: 'catching', onHandleError, ...spec }), errors };
};

/** A zone that keeps its tasks from the host, in `tasks`. */
exports.holdingZone = (parent = Zone.root) => {
  const tasks = [];
  const onScheduleTask = (_delegate, _current, _target, task) => (tasks.push(task), task);
  return { zone: parent.fork({ name: 'holding', onScheduleTask, onCancelTask() {} }), tasks };
};

/** A zone that logs `+macroTask`, `-microTask` and so on as its counts leave and reach zero. */
exports.countingZone = (parent = Zone.root) => {
  const changes = [];
  const onHasTask = (delegate, current, target, state) => {
    if (current === target) changes.push((state[state.change] ? '+' : '-') + state.change);
    delegate.hasTask(target, state);
  };
  return { zone: parent.fork({ name: 'counting', onHasTask }), changes };
};
