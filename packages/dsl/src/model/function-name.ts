/** The keys of the table in functions.ts, whose entries are themselves written as expressions. */
export type FunctionName =
  | ("exp" | "log" | "sqrt" | "abs" | "min" | "max" | "sin" | "cos" | "tanh" | "erf" | "normcdf" | "normpdf")
  | (
      | "mod"
      | "floor"
      | "sign"
      | "step"
      | "product"
      | "admitted"
      | "less"
      | "atMost"
      | "either"
      | "spare"
      | "offScale"
      | "logcdf"
      | "shift"
    );
