// Runs in each QML engine, and makes the values that only JavaScript can make there.
// The function is the value of the script.
/* global Qt */
// eslint-disable-next-line @typescript-eslint/no-unused-expressions
(function (host) {
  'use strict';
  const claim = Symbol('qtnode.claim');
  const arrayEdits = 'copyWithin fill pop push reverse shift sort splice unshift'.split(' ');
  const maxIterated = 1 << 20;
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
    /** The engine would pass over a flag that it does not know. */
    regExp: (source, flags) =>
      /[sv]/.test(flags) ? new Error() : new RegExp(source, flags.replace('d', '')),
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
      if (typeof value.next === 'function' && typeof value[Symbol.iterator] === 'function') {
        const items = [];
        for (const item of value) {
          if (items.push(item) > maxIterated)
            throw new RangeError(`an iterator is endless or has more than ${maxIterated} items`);
        }
        return items;
      }
      if (!(value instanceof Map)) return value;
      const object = Object.create(null);
      value.forEach((item, key) => (object[key] = item));
      return object;
    },
    giveListsArrayMethods(list) {
      const prototype = Object.getPrototypeOf(list);
      const define = (name, value) =>
        Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
      const append = prototype.push;
      // Copied, since a list that inherited from Array.prototype would get its `length` too.
      for (const name of Reflect.ownKeys(Array.prototype))
        if (typeof Array.prototype[name] === 'function' && !(name in prototype))
          define(name, Array.prototype[name]);
      define('toJSON', function () {
        return Array.from(this);
      });
      define(Symbol.isConcatSpreadable, true);
      define('push', function (...items) {
        append.apply(this, items);
        return this.length;
      });
      // Array's own would delete items and write past the end, which such a list ignores.
      for (const name of arrayEdits.filter((other) => other !== 'push')) {
        define(name, function (...args) {
          const items = Array.from(this);
          const result = items[name](...args);
          if (items.length < this.length) this.length = items.length;
          items.forEach((item, i) => {
            if (i >= this.length) append.call(this, item);
            else if (this[i] !== item) this[i] = item;
          });
          return result === items ? this : result;
        });
      }
    },
    /** Qt 6.11 stores an item's bytes without converting it, so text in a list of URLs crashes. */
    mendUnshift(integers) {
      integers.unshift(1.5);
      if (integers[0] === 0) Object.getPrototypeOf(integers).unshift = Array.prototype.unshift;
    },
    writeThrough(copy, owner, property) {
      if (!Array.isArray(copy) && Object.getPrototypeOf(copy) !== Object.prototype) return;
      // TypeScript may have changed the value since the copy was made, so the edit is made anew.
      let isEditing = false;
      function repeat(edit) {
        const current = isEditing ? undefined : owner[property];
        if (!current) return;
        const edited = Array.isArray(current) ? Array.from(current) : Object.assign({}, current);
        edit(edited);
        owner[property] = edited;
      }
      Object.keys(copy).forEach((key) => {
        let part = copy[key];
        Object.defineProperty(copy, key, {
          get: () => part,
          set(value) {
            repeat((edited) => (edited[key] = value));
            part = value;
          },
        });
      });
      (Array.isArray(copy) ? arrayEdits : []).forEach((name) => {
        function value(...args) {
          repeat((edited) => edited[name](...args));
          const items = Array.from(copy);
          const result = items[name](...args);
          isEditing = true;
          copy.length = items.length;
          items.forEach((item, i) => (copy[i] = item));
          isEditing = false;
          return result === items ? copy : result;
        }
        Object.defineProperty(copy, name, { value });
      });
    },
    isClaimed: (wrapper) => wrapper[claim] !== undefined,
    claim(wrapper, value) {
      Object.defineProperty(wrapper, claim, { value });
    },
    // Not a function of this script, whose own context would then be the caller's.
    componentMaker: () => (typeof Qt === 'undefined' ? null : Qt.createComponent),
  };
});
