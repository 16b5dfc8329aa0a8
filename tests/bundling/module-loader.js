// Takes the place of hot reload's loader, to get the adapter's own way of running a bundle.
exports.load = (module) => {
  globalThis.loadingModule = module;
  return false;
};
