/**
 * The wire format. The build writes these enums into `qtnode/detail/wire.h`.
 *
 * Both sides share one block of memory, made of 8-byte words. A word is two 32-bit integers, written
 * `(a, b)` below, or one double. The block is a stack, so a crossing may begin while another is
 * being written or read. Word 0 is (first free word, where the current crossing starts), and word 1
 * is (whether the log holds anything, how many words are memory if more than `KeptWords`). Word 2
 * is (where the entries start that follow an answer or 0 for none, whether sweeps are needed).
 *
 * - A value is a word (Tag, n), then what its tag says.
 * - A message, from JavaScript, is (words, handles), one value, then two words for each handle that
 *   it lends: (handle, class key) and the object's id. C++ owns those handles even if it reads nothing.
 * - A request, from C++, is (Op, Caller), (a, b), then the Op's values. One message
 *   answers it, and a run of entries may follow that.
 * - An entry, from JavaScript, is (Delivery, topic), the receiver's id, then a message. Entries cross
 *   in runs that end at the first free word.
 * - A bound call, from JavaScript, is a message whose value is (class id, BoundCall), the slot and the
 *   serial of its object, then the arguments. A value may answer it.
 *
 * @module
 */

export enum Layout {
  HeaderWords = 3,
  /** 1 GiB. A process that is short of address space has less. */
  MaxWords = 1 << 27,
  /** The first 8 MiB are always memory, so that a run of large values does not fault pages in for each. */
  KeptWords = 1 << 20,
  /** From this size on, bytes and doubles are copied straight from one side's buffer to the other's. */
  BlobBytes = 1 << 16,
  /** How many items a value from JavaScript may have, at all depths together. */
  MaxItems = 1 << 25,
  /** How deep values may nest. A cyclic value ends here. */
  MaxDepth = 1000,
}

export enum Tag {
  Undefined,
  Null,
  /** n is 0 or 1. */
  Boolean,
  /** n is the value. */
  Int,
  /** A double follows. */
  Double,
  /** A signed 64-bit integer follows, or an unsigned one if n is 1. */
  BigInt,
  /** n UTF-16 units follow. */
  String,
  /** Milliseconds since 1970 follow as a double. */
  Date,
  /** n UTF-16 units follow. From C++, so does a String, which is the URL as Qt shows it. */
  Url,
  /** n bytes follow. If n is -1, an Object follows instead, which is a Uint8Array of them. */
  Bytes,
  /** n doubles follow, or an Object as for Bytes. */
  Doubles,
  /** n values follow. */
  List,
  /** n pairs of a string and a value follow. */
  Map,
  /** n is the key of a generated struct or enum. A list of its fields, or an Int, follows. */
  Named,
  /** n is a handle from C++, or an index into the message's handles. The next four are alike. */
  Object,
  Instance,
  Function,
  Promise,
  Stream,
  /**
   * The id of one of the host's objects follows as a double. n is its class id from C++, and from
   * JavaScript whether it is known to have been deleted.
   */
  Host,
  /**
   * n is an index into qt-types.ts, and a String or a Map follows. If n is -1, the name of a type
   * follows, and any value to convert to it. Only JavaScript writes it.
   */
  QtValue,
  /** An Error follows that is a value, and has not been thrown. */
  ErrorValue,
  /** Name, message, stack and code follow as strings, then an Error or Undefined as the cause. */
  Error,
  /** The source and the flags follow as Strings. n is 1 if that source is in Qt's dialect. From JavaScript, that form follows too. */
  RegExp,
  /** n is the index of a union's alternative, whose value follows. Only JavaScript writes these three. */
  Choice,
  /** n is an Element. Bytes follow, which are a typed array's. */
  Numbers,
  /**
   * An Object that QML gets by reference, and C++ as the struct that Reflection.Copy makes of it.
   * (0, words) follows, then that many words to skip, which change when the struct would.
   */
  Live,
  /**
   * An object of a bound class. n is its slot, and (serial, class id * Holding.Count + Holding) follows.
   * From JavaScript, the second half of that is 0.
   */
  Bound,
}

/** The items of typed arrays. */
export enum Element {
  Int8,
  Uint8,
  Int16,
  Uint16,
  Int32,
  Uint32,
  Float32,
  BigInt64,
  BigUint64,
}

/** What stands for a class key when an Object or a Function has both a call and properties. */
export enum ReferenceKey {
  Callable = -4,
}

/** What Op.Reflect does with an object. Its arguments follow as a List. */
export enum Reflection {
  /** Answers for an array with a Map of `array`, the reference, and `items`. */
  Get,
  /** Answers likewise for the array itself. */
  Items,
  Set,
  /** The first argument is `this`. */
  Apply,
  Construct,
  /** Answers with a List: the other names that it has, as JSON, and then its own keys. */
  Keys,
  /** What JavaScript has for these, also if the object lacks `toString` or `toJSON`. */
  Text,
  Json,
  Iterate,
  /** Answers with the struct that a Live stands for. It has no arguments. */
  Copy,
}

export enum Caller {
  /** Another request is under way, or a turn of the loop. */
  Nested,
  Outermost,
  /** Outermost too, but made by a slot that the log is running. */
  Slot,
}

/** What C++ asks for. Unless stated, `a` is the handle to work on and `b` the result's type id. */
export enum Op {
  /** a words of (handle, a Notice or a topic to watch) follow. */
  Notices,
  /** Does nothing, so that the log is sent. */
  Flush,
  /**
   * Looks for unreported changes. a is whether Node's loop has run. Answers in how many
   * milliseconds to ask again, or -1.
   */
  Sweep,
  CountHandles,
  /** a is the new type id. Its JSON follows. */
  DefineType,
  Global,
  Evaluate,
  /** a is whether Node's loop may run. Answers with a task. */
  Import,
  ImportAsync,
  /** A task's value, or Undefined while it is pending. */
  Outcome,
  Get,
  Set,
  Call,
  Construct,
  Bind,
  /** b is whether rest arguments come one by one, as from QML. */
  Invoke,
  Same,
  /** b is a Reflection. */
  Reflect,
  /** Answers with the value that follows, as the type b. */
  Convert,
  /** A receiver id and the event's name follow. */
  Subscribe,
  /** A receiver id follows, to which Step topics are sent. */
  Await,
  /** A receiver id follows. */
  MakeCallback,
  /** Makes the far end of a QFuture. */
  MakeSource,
  /** b is a Step. */
  Feed,
  /** a is the key of the module's first type. Its name and resource follow. Answers with a task. */
  LoadModule,
  /** a is a class key, and b the constructor's index. */
  Create,
  /** As Create, for QML, with the constructor still to be chosen. */
  CreateAny,
  /** b is a class key. The id of the object's wrapper follows. */
  Attach,
  Dispose,
  /** a is a handle from Attach. Runs the methods that are tagged `@qmlCompleted`. */
  Complete,
  /** For these six, a is a handle from Attach, or ~key for statics, and b the member's index. */
  Method,
  /** As Method, with the overload and the rest argument still to be worked out. */
  Dispatch,
  Read,
  Write,
  /** As Write, but text may stand for other values, as it may for Qt's own properties. */
  Assign,
  /** Qt has emitted a signal. Its arguments follow, and come back as their types spell them. */
  Emit,
  /** Sends struct a, or its field b unless that is -1, back as its TypeScript type spells it. */
  Respell,
  /** b is a ModelKey. A receiver id follows, to which ModelTopics are sent. */
  AttachModel,
  /** b is a ModelEdit. */
  EditModel,
  /** b is the page's number. Answers as ModelTopic.Page, or with Undefined if that comes later. */
  FetchPage,
  /** a is an Exposed. The name, the C++ class's name and the value follow. */
  Expose,
  /** The object's id follows. */
  HostObjectGone,
  ForgetScripts,
  /** Answers with what the binding's `copyBlob` gives. */
  CopyBlob,
  /** Passes the value to the binding's `showBlob`. */
  ShowBlob,
  /** The application's translators have changed. */
  LanguageChanged,
  /** A function that makes images follows. Answers with the one that the reader thread calls. */
  ServeImages,
  /**
   * a is the slot of an object of a bound class, and b a module's number * 65536 + one of its
   * callbacks. The arguments follow. Answers with a List of results, or Undefined if there is no override.
   */
  Override,
  /** The same for a function, whose handle a is. */
  BoundFunction,
  /** a is the number from BoundTopic.CallLater. The outcome follows, or Undefined. */
  BoundResult,
  /** a words of (slot, serial) follow, of objects that C++ has deleted or let go of. */
  ReviewBound,
}

/** What C++ has to say about a handle. */
export enum Notice {
  Release = -1,
  /** The handle is a wrapper's link, and is no longer to keep its object alive. */
  Weaken = -2,
  /** The handle is to live only as long as the object of the link that was weakened last. */
  WeakenAlong = -3,
  /** Undoes both, for a link. */
  Strengthen = -4,
}

export enum Delivery {
  /** Handled at once, with JavaScript on the stack. The receiver may answer with a value. */
  Now,
  /** Queued until no JavaScript is on the stack. */
  Later,
}

/** Topics of the runtime. */
export enum Service {
  Debug,
  Info,
  Warning,
  Critical,
  Error,
  ReadResource,
  HasResource,
  /** These two give no answer unless the resource is a file, or a folder. */
  ReadResourceBytes,
  ListResources,
  /** Has a List of the context, the text, the disambiguation, and the count or -1. */
  Translate,
  /** Has the id of an object whose link was weak, and which has been collected. */
  Collected,
}

/** Topics of a callback. */
export enum Callback {
  Call,
  Collected,
}

/** Topics of a promise or a stream. */
export enum Step {
  Yield,
  Finish,
  Fail,
}

/** A wrapper's topic is `index * Count + kind`. */
export enum MemberTopic {
  Value,
  Changed,
  Signal,
  /** TypeScript listens to the signal, and so must hear when Qt emits it. */
  Listened,
  /** A List of items for the end of the value. Its handles are numbered after the value's. */
  Appended,
  Count,
}

/** What stands for a class key when the object is a model. */
export enum ModelKey {
  Rows = -2,
  Pages = -3,
}

/**
 * Topics of a model. The first five start with a path, which is a List of the indexes that lead to
 * the parent row. A row is its id and its RowFlags as Ints, then its cells. A cell that may hold
 * handles starts with (words, handles), and numbers its handles from zero.
 */
export enum ModelTopic {
  /** The index, then a List of rows. */
  Insert,
  /** The index and the count. */
  Remove,
  /** From, to and the count. */
  Move,
  /** A List of the old index of each row. */
  Reorder,
  /** A List of an index and a row each, in ascending order. */
  Change,
  /** A List of rows. */
  Reset,
  /** A Map, which is the `Shape` of models/row-type.ts. */
  Shape,
  /** The lowest count since the last such entry, then the count. */
  Resize,
  /** Start and end. */
  Invalidate,
  /** The page's number, then a List of rows. */
  Page,
}

export enum RowFlag {
  Unloaded = 1,
  Loading = 2,
}

/**
 * What Qt asks of a model. Each starts with two Lists that hold an id and a last known index for
 * each row: the path to the parent, then the rows meant. The answer is whether it was done.
 */
export enum ModelEdit {
  /** A cell, or -1 for the whole row, then the value. */
  Set,
  /** Goes before the row meant, or at the end. A List of rows follows, or how many to create. */
  Insert,
  Remove,
  /** A List with the row to go before follows, which is empty for the end. */
  Move,
  /** The column, and whether descending. */
  Sort,
  Load,
}

/** Receivers that every runtime has. */
export enum WellKnown {
  Runtime,
  HostObjects,
  Bindings,
}

/** Topics of the host's objects. Each has the object's id, an Int `n`, then a List of values. */
export enum HostCall {
  /** n is a class id. Answers with the `ClassDescription` of host/description.ts. */
  Describe,
  /** Answers with the enums of the Qt namespace. */
  QtEnums,
  IsAlive,
  /** n is the index of a property, or of a method for the two after. */
  Read,
  Write,
  Invoke,
  /** As Invoke, but from Qt's event loop. Answers with a promise. */
  InvokeLater,
  /** n is the index of a signal, and the value a function. Answers with the connection's number. */
  Connect,
  /** n is a connection's number. */
  Disconnect,
  Parent,
  Children,
  /** The value is a name, or Undefined for all descendants. */
  FindChildren,
  /** The script has made the object, and so owns it. */
  Own,
  Dispose,
  /** The proxy of an object that the script owns has been collected. */
  Collected,
}

/** What Op.Expose is given. */
export enum Exposed {
  Object,
  /** A function that makes an object. */
  Class,
  /** The function behind `loadUi`. */
  FormLoader,
}

/** The second half of a bound call's first word is the member's index, plus these. */
export enum BoundCall {
  /** Once for each argument. */
  Argument = 1 << 16,
  /** A result that has a plain form crosses as that, as it does from a property or a slot. */
  Plain = 1 << 21,
}

/** What the adapter does with an object of a bound class. */
export enum Holding {
  /** Gives up its slot once the object has been collected. */
  Value,
  /** The same, and the slot may cross again, as the same object. */
  Identity,
  /** Nothing, since C++ gives up the slot. */
  Lent,
  /** A Host follows, which is of this class though its meta-object does not say so. */
  QObject,
  /** It has no slot. In its place is minus a number of words, which follow, and are the value itself. */
  Light,
  Count,
}

/** What BoundTopic.Review says of an object. */
export enum Standing {
  Gone,
  /** Nothing but the script keeps it. */
  Free,
  Busy,
  Owned,
}

/** Topics of the bindings. Each has an Int `n`, then its values. */
export enum BoundTopic {
  /** Answers with a List of each module's name and how many classes it has. */
  Modules,
  /** n is a module's number for these two, and a class id for the third. They answer with JSON. */
  Index,
  Types,
  Class,
  /** A class's C++ name follows. Answers with its id, or -1. */
  FindClass,
  /** The same. Answers with the JSON of the type that it has in a property, if any. */
  PlainForm,
  /** A Host follows. Answers with its slot and its serial. */
  Attach,
  /** n is a class id. A List of callbacks follows. Answers with a number for the next topic. */
  DefineOverrides,
  /** n is that number, and the object follows. */
  SetOverrides,
  /** A List of objects follows for these two. The first answers with a List of their Standings. */
  Review,
  Release,
  Dispose,
  /** A light value follows. Answers with the slot and the serial of a copy that has an address. */
  Settle,
  /** The value of a bound call follows, which is made from the event loop. n numbers its outcome. */
  CallLater,
}
