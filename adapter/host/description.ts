/**
 * A C++ class, as src-cpp/host/class_description.cpp describes it.
 *
 * @module
 */

/** `type` is the JSON of a `Type`. It is empty, with the `problem`, if the C++ type cannot cross. */
export interface TypeDescription {
  type: string;
  problem?: string;
}

export interface PropertyDescription extends TypeDescription {
  name: string;
  index: number;
  writable: boolean;
}

export interface MethodDescription {
  name: string;
  index: number;
  signature: string;
  isSignal: boolean;
  /** A copy that moc has made for a default argument. */
  isClone: boolean;
  parameters: (TypeDescription & { name: string })[];
}

export interface EnumDescription {
  name: string;
  isScoped: boolean;
  values: Record<string, number>;
}

export interface ClassDescription {
  /** The class's name, then those of its bases. */
  names: string[];
  /** The nearest bound class, and how many of the properties and methods that has. */
  bound?: { id: number; properties: number; methods: number; isItself: boolean };
  /** A base's members come first. */
  properties: PropertyDescription[];
  methods: MethodDescription[];
  enums: EnumDescription[];
}

/** Each enum by its name, and the keys of those that are not scoped. */
export function enumMembers(enums: EnumDescription[]): [string, unknown][] {
  return enums.flatMap(({ name, isScoped, values }): [string, unknown][] => [
    [name, Object.freeze(values)],
    ...(isScoped ? [] : Object.entries(values)),
  ]);
}
