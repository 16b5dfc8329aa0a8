// Runs in each QML engine, and makes the values that only JavaScript can make there.
// The function is the value of the script.
// eslint-disable-next-line @typescript-eslint/no-unused-expressions
(function (host) {
  'use strict';
  const held = Symbol('qtnode.held');
  const standardErrors = {
    EvalError,
    RangeError,
    ReferenceError,
    SyntaxError,
    TypeError,
    URIError,
  };

  /** Reports a rejection that reaches the end of a chain, which QML would drop without a word. */
  function watch(promise) {
    let handled = false;
    const then = Promise.prototype.then;
    function chain(onValue, onError) {
      handled = true;
      return watch(then.call(promise, onValue, onError));
    }
    Object.defineProperty(promise, 'then', { value: chain });
    Object.defineProperty(promise, 'catch', { value: (onError) => chain(undefined, onError) });
    then.call(promise, undefined, (error) => {
      if (!handled) host.reportRejection(error);
    });
    return promise;
  }

  return {
    error(name, message, stack, code, cause) {
      const known = Object.prototype.hasOwnProperty.call(standardErrors, name);
      const error = new (known ? standardErrors[name] : Error)(message);
      // QML's standard errors inherit a name that cannot be assigned.
      Object.defineProperty(error, 'name', { value: name, writable: true, configurable: true });
      if (stack) error.nodeStack = stack;
      if (code) error.code = code;
      if (cause) error.cause = cause;
      return error;
    },
    isRunning: () => new Error().stack.indexOf('\n') >= 0,
    deferred() {
      const deferred = {};
      deferred.promise = watch(
        new Promise((resolve, reject) => {
          deferred.resolve = resolve;
          deferred.reject = reject;
        }),
      );
      return deferred;
    },
    follow: (promise, follower) =>
      promise.then(
        (value) => follower.resolve(value),
        (error) => follower.reject(error),
      ),
    wrap:
      (callee) =>
      (...args) =>
        callee.call(args),
    attempt(callback, args) {
      try {
        return { value: callback(...args) };
      } catch (error) {
        return { threw: true, value: error };
      }
    },
    simplify(value) {
      if (value instanceof Set) return Array.from(value);
      if (ArrayBuffer.isView(value)) {
        return value instanceof Uint8Array
          ? value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength)
          : Array.from(value);
      }
      if (!(value instanceof Map)) return value;
      const object = Object.create(null);
      value.forEach((item, key) => (object[key] = item));
      return object;
    },
    hold(holder, objects) {
      Object.defineProperty(holder, held, { value: objects, configurable: true });
    },
  };
});
