import { computed, signal } from '@preact/signals-core';
import { computed as vueComputed, reactive, ref } from '@vue/reactivity';
import { autorun, makeAutoObservable, makeObservable, observable, runInAction } from 'mobx';
import { type Int, ListModel } from 'qtnode';
import { legacy_createStore } from 'redux';
import { BehaviorSubject, Observable } from 'rxjs';
import { assign, createActor, createMachine } from 'xstate';
import { createStore } from 'zustand/vanilla';

/** Each subclass keeps `count` in a library, and `twice` follows it. */
export abstract class Counter {
  abstract get count(): number;
  get twice(): number {
    return 2 * this.count;
  }
  abstract bump(): void;
  bumpLater(): void {
    setTimeout(() => this.bump(), 1);
  }
}

export class WithMobx extends Counter {
  #state = observable({ count: 0 });
  get count(): number {
    return this.#state.count;
  }
  bump(): void {
    runInAction(() => this.#state.count++);
  }
}

export class WithPreact extends Counter {
  #half = signal(0);
  #count = computed(() => 2 * this.#half.value);
  get count(): number {
    return this.#count.value;
  }
  bump(): void {
    this.#half.value += 0.5;
  }
}

export class WithVue extends Counter {
  #half = ref(0);
  #count = vueComputed(() => 2 * this.#half.value);
  get count(): number {
    return this.#count.value;
  }
  bump(): void {
    this.#half.value += 0.5;
  }
}

export class WithRxjs extends Counter {
  #count = new BehaviorSubject(0);
  get count(): number {
    return this.#count.value;
  }
  bump(): void {
    this.#count.next(this.count + 1);
  }
}

export class WithZustand extends Counter {
  private readonly store = createStore(() => ({ count: 0 }));
  get count(): number {
    return this.store.getState().count;
  }
  bump(): void {
    this.store.setState(({ count }) => ({ count: count + 1 }));
  }
}

export class WithRedux extends Counter {
  #store = legacy_createStore((count = 0, { type }) => (count as number) + Number(type === 'bump'));
  get count(): number {
    return this.#store.getState() as number;
  }
  bump(): void {
    this.#store.dispatch({ type: 'bump' });
  }
}

const machine = createMachine({
  context: { count: 0 },
  on: { bump: { actions: assign({ count: ({ context }) => context.count + 1 }) } },
});

export class WithXstate extends Counter {
  #actor = createActor(machine).start();
  get count(): number {
    return this.#actor.getSnapshot().context.count;
  }
  bump(): void {
    this.#actor.send({ type: 'bump' });
  }
}

export class Automatic {
  count: Int = 1;
  todos: { title: string; done: boolean }[] = [];
  tags = new Set<string>();
  stock = new Map<string, Int>();
  readonly seen: Int[] = [];

  constructor() {
    makeAutoObservable(this, { seen: false });
    autorun(() => this.seen.push(this.twice));
  }

  get twice(): Int {
    return this.count * 2;
  }

  get open(): Int {
    return this.todos.filter((todo) => !todo.done).length;
  }

  add(title: string): void {
    this.count++;
    this.todos.push({ title, done: false });
    this.tags.add(title);
    this.stock.set(title, 1);
  }

  finishLater(): void {
    setTimeout(() => runInAction(() => (this.todos[0].done = true)), 1);
  }
}

export class Explicit {
  count: Int = 1;
  constructor() {
    makeObservable(this, { count: observable });
  }
}

interface Row {
  name: string;
}

export class ReactiveData {
  readonly state: { names: string[] } = reactive({ names: [] });
  readonly rows = new ListModel<Row>([reactive({ name: 'vue' }), observable({ name: 'mobx' })]);
  #rows = [...this.rows];

  renameLater(): void {
    setTimeout(() => {
      this.state.names.push('late');
      runInAction(() => this.#rows.forEach((row) => (row.name += '!')));
    }, 1);
  }
}

const shared = new BehaviorSubject('first');
const observed = observable({ text: 'first' });
let requests = 0;
let evaluations = 0;

export class Subscriber {
  #request = new Observable<number>(() => void requests++);
  #client = { isConnected: true, subscribe: (topic: string) => void (requests += topic.length) };

  get text(): string {
    return shared.getValue();
  }

  get observedText(): string {
    evaluations++;
    return observed.text;
  }

  get description(): string {
    return `${this.#request.constructor.name.length > 0} ${this.#client.isConnected}`;
  }
}

export function isSubscribed(): boolean {
  return shared.observed;
}

export function countRequests(): Int {
  return requests;
}

export function countEvaluations(): Int {
  return evaluations;
}

export function setText(text: string): void {
  shared.next(text);
  runInAction(() => (observed.text = text));
}

export function failShared(): void {
  shared.error(new Error('lost'));
}
