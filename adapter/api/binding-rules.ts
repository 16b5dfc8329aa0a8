/** A parameter, by its name in the header or by its position from 1. */
type ParameterName = string | number;

/** What a header cannot say about a class. All but `omit` and `rename` hold for derived classes too. */
export interface ClassRule {
  /** Leaves it out. A text is the reason, for the report. */
  omit?: true | string;
  /** The name that scripts have for it. */
  rename?: string;
  /** Whether its objects are copied. By default they are if they can be, and have no virtuals. */
  isValue?: boolean;
  /** What its constructors and static functions need, on the thread of the runtime. */
  application?: 'QApplication' | 'QGuiApplication' | 'none';
  /** A C++ condition on `self`: something else would delete the object, so a script must not. */
  hasOwner?: string;
  /** Likewise: it is at work, and so is kept even if no script refers to it. */
  isBusy?: string;
  /** A C++ expression for the bytes that an object holds, so that large ones are collected soon. */
  weight?: string;
  /**
   * An object points into the one that it came from, and throws once that is gone. A `fragile` one
   * also throws once that has changed.
   */
  view?: 'lasting' | 'fragile';
  /** @internal An expression that gives a `Guard *` for an object that C++ has made, or null. */
  watch?: string;
  /** @internal Stand in for `watch` while Qt only reads: a number, and whether `$`, which was it, still holds. */
  stamp?: string;
  /** @internal */
  isFresh?: string;
  /** @internal A statement to run when the override returns in which the object was set to work. */
  endOfCall?: string;
  /** @internal A statement that deletes `self`, if its destructor would leave it in its owner. */
  destroy?: string;
  /** @internal An expression for the name of the class of an object that has no virtuals. */
  dynamicClass?: string;
  /** @internal An override gets the original for the time of its call, and no copy. */
  isLent?: true;
}

/** What a header cannot say about methods, constructors and fields. */
export interface MemberRule {
  /** Leaves them out. A text is the reason, for the report. */
  omit?: true | string;
  /** The name that scripts have for them. */
  rename?: string;
  /** C++ becomes the owner of these arguments, and will delete them. */
  takes?: ParameterName[];
  /** The object goes on using these arguments, so they are not collected before it. */
  keeps?: ParameterName[];
  /** The call only uses these arguments, and keeps no pointer to them. */
  borrows?: ParameterName[];
  /** This argument of a constructor, unless it is null, becomes the owner of the new object. */
  ownedBy?: ParameterName[];
  /** The caller becomes the owner of the result. */
  gives?: true;
  /** The caller becomes the owner of these arguments. */
  releases?: ParameterName[];
  /** The call deletes these arguments. */
  deletes?: ParameterName[];
  /** The call may delete what earlier calls on the object have returned pointers to. By default,
   * one does whose name starts with `clear`, `reset`, `remove`, `erase`, `delete`, `destroy` or `pop`.
   */
  clears?: boolean;
  /** These pointers may be null. So may one that has that default, a `parent` and a setter's. */
  nullable?: ParameterName[];
  /** These may not. For a virtual, 0 stands for the result. */
  notNull?: ParameterName[];
  /** These out-arguments are read too, so a script passes them. */
  inOut?: ParameterName[];
  /**
   * C++ conditions on `self`, `$1`, `$2` and so on, each with the message for a call that breaks it.
   * Such a call throws a RangeError.
   */
  requires?: Record<string, string>;
  /**
   * The same for every argument of a kind, which `$` stands for. A kind is a type, and may go on
   * with the names of parameters: `QModelIndex`, `QWidget *` or `int row|column`.
   */
  requiresOfEach?: Record<string, Record<string, string>>;
  /** The rule is not for members with these names, which may have a `*`. */
  except?: string[];
  /** The rule is only for methods that are not `const`. */
  ifChanging?: true;
  /** A field cannot be assigned. */
  readOnly?: true;
  /** A constructor converts nothing by itself. */
  explicit?: true;
  /** As for a class. */
  application?: 'QApplication' | 'QGuiApplication' | 'none';
  /** What a pure virtual returns in C++ if its override fails. */
  fallback?: string;
  /** @internal An expression that passes on the call's result, `$0`, and may use `$1` and so on. */
  through?: string;
  /** @internal `hasOwner` will not be true of what it takes. */
  hidesOwner?: true;
  /** @internal It is refused for an object that the script does not own. */
  ownedOnly?: true;
  /** @internal It is refused unless an override has just been lent the object. */
  lentOnly?: true;
  /** @internal It reads nothing that the class's `watch` is about. */
  unguarded?: true;
}

/** A parameter of an enum type takes only the enum's keys, unless this says otherwise. */
export interface EnumRule {
  /** It takes any integer. */
  isOpen?: true;
  /** It does not take these keys. */
  refuses?: string[];
}

/**
 * The default export of the file that `qtnode_add_bindings` is given as `RULES`.
 *
 * A key is a name as C++ spells it, and its namespace may be left out. A member's is `Class::method`,
 * with `new` for the constructors, and `::name` for a function outside any class. `|` joins names,
 * `*` stands for any letters, and `Plot::add(QString)` picks the overloads whose parameter list has
 * that text. A rule for a method holds for the methods of that name in derived classes too.
 */
export interface BindingRules {
  /** By class. */
  classes?: Record<string, ClassRule>;
  /** By member. */
  members?: Record<string, MemberRule>;
  /** By enum. */
  enums?: Record<string, EnumRule>;
}
