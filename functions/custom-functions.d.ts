/** The part of Excel's custom functions runtime that we use. */
declare namespace CustomFunctions {
  function associate(id: string, implementation: (...args: never[]) => unknown): void;

  class Error {
    constructor(code: string, message?: string);
    readonly code: string;
    readonly message?: string;
  }
}
