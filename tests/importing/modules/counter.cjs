exports.double = (value) => 2 * value;
// A member that Node's lexer for `import` cannot see.
Object.assign(exports, {
  count: 0,
  next() {
    return ++this.count;
  },
});
