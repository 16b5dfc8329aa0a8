module.exports = (name) => `${name} ${require('./data.json').unit}`;
