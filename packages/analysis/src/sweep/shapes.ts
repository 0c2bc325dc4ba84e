// Tests of the shape of what was read from a file.

type Test = (value: unknown) => boolean;

export const isText: Test = (value) => typeof value === "string";
export const isNumber: Test = (value) => typeof value === "number" || value === "inf" || value === "-inf";
export const isCount: Test = (value) => Number.isInteger(value) && Number(value) >= 0;
export const isFlag: Test = (value) => typeof value === "boolean";
export const isObject: Test = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

export function optional(test: Test): Test {
  return (value) => value === undefined || test(value);
}

export function listOf(test: Test, fewest = 0): Test {
  return (value) => Array.isArray(value) && value.length >= fewest && value.every(test);
}

export function recordOf(test: Test): Test {
  return (value) => isObject(value) && Object.values(value as object).every(test);
}

export function fields(tests: Readonly<Record<string, Test>>): Test {
  const entries = Object.entries(tests);
  return (value) => isObject(value) && entries.every(([name, test]) => test((value as Record<string, unknown>)[name]));
}
