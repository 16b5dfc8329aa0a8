import { EventEmitter } from 'node:events';
import { statSync } from 'node:fs';

class Sheet {
  rowCount = 0;
  delete = false;
  options = { title: 'new' };
  addRow(count = 1) {
    this.rowCount += count;
  }
}
export const addSheet = () => new Sheet();
export const book = () => ({ name: 'book', sheets: [new Sheet()] });
export const countRows = (sheet) =>
  `${sheet.constructor.name} ${sheet.rowCount} ${sheet.delete} ${sheet.options.title}`;

export const search = (options) => JSON.stringify(options) + (options.accept?.(1, /a/) ?? '');

export class Core {
  version = '1';
  constructor(options) {
    this.token = options?.token;
  }
}
export class Client extends Core {
  rest = { ping: () => `pong ${this.token}` };
}
export const stamped = () => Object.assign(new Core(), { stamp: 7 });

export class Broker extends EventEmitter {
  publish(topic) {
    this.emit('message', topic, topic.length);
  }
  end() {
    this.emit('end');
  }
}
export class Bus {
  handlers = new Set();
  on(_name, handler) {
    this.handlers.add(handler);
    return () => this.handlers.delete(handler);
  }
}
export class Mouse extends Bus {
  move(x) {
    for (const handler of this.handlers) handler({ x });
  }
}
export class Socket extends EventEmitter {
  send(text) {
    this.emit('data', text);
  }
}
export class Chatter extends EventEmitter {}
export class Watcher extends EventEmitter {
  touch(path) {
    this.emit('add', path, statSync(path));
  }
}

export class Time {
  static parse = (text) => Object.assign(new Time(), { valid: text !== '' });
  static Zone = class {
    constructor(name) {
      this.name = name;
    }
  };
}

export class Tool {
  level = 0;
  constructor(...args) {
    this.made = args.join();
  }
  setLevel() {
    this.level = -1;
  }
  use(...args) {
    return args.map((arg) => arg.made ?? `${typeof arg} ${arg}`).join();
  }
  kind(of) {
    return typeof of;
  }
  find(name, mode) {
    return mode ? 1 : name;
  }
}
export class Failure extends Error {}
