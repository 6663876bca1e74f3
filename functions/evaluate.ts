/** The one wrapper around every formula: ranges, blanks, coercion and errors. It never throws. */
import { isBlank, isError, passOn, type Value } from "../src/cells";
import { badValue, CalcError, finite, messageOf } from "../src/errors";
import { isGrid, MOST_PARAMETERS, planSpill, readCell, wholeGrid, type Spill } from "./arguments";
import type { Argument, Formula, Outcome, Parameter, ValueParameter } from "./formula";

type Result<E> = (Value | E)[][];

/** Takes the arguments of a call, and gives the cells to spill. Arguments past the last parameter are ignored. */
export type Evaluator<E> = (args: ArrayLike<Argument>) => Result<E>;

function asCalcError(error: unknown): CalcError {
  return error instanceof CalcError ? error : badValue(`Motioncalc could not calculate this: ${messageOf(error)}`);
}

/** Passing the values one by one is several times faster than spreading them. */
function call(run: Formula["run"], v: unknown[]): Outcome {
  return run(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10]);
}

export function compile<E>(formula: Formula, toError: (error: CalcError) => E): Evaluator<E> {
  const { run } = formula;
  // Copies of one shape, so that the loops below stay fast whichever formula they serve.
  const parameters = formula.parameters.map(({ name, whole, read, optional, ...rest }) => {
    const { isPart = false, numeric = false } = rest as Partial<ValueParameter<unknown>>;
    return { name, description: "", optional, whole, isPart, numeric, read } as Parameter;
  });
  const count = parameters.length;
  if (count > MOST_PARAMETERS) throw new Error(`${formula.name} has more than ${MOST_PARAMETERS} parameters.`);

  // A column of equal failures shares one error object, as making one costs more than a calculation.
  let last: { from: CalcError; error: E } | undefined;
  function errorCell(from: CalcError): E {
    if (last?.from !== from) last = { from, error: toError(from) };
    return last.error;
  }

  /** The result of a cell that failed. A blank part comes first, then an error in an input, then our own. */
  function failure(thrown: unknown, args: ArrayLike<Argument>, row: number, column: number): Value | E {
    let input: CalcError | undefined;
    for (let i = 0; i < count; i++) {
      const [parameter, argument] = [parameters[i], args[i]];
      if (parameter.whole) continue;
      const line = isGrid(argument) ? argument[argument.length > 1 ? row : 0] : [argument];
      const cell = line?.[line.length > 1 ? column : 0];
      if (parameter.isPart && line?.length && isBlank(cell)) return "";
      if (isError(cell)) input ??= passOn(cell);
    }
    return errorCell(input ?? asCalcError(thrown));
  }

  function single(outcome: Outcome): Result<E> {
    if (typeof outcome !== "object") return [[typeof outcome === "number" ? finite(outcome) : outcome]];
    return outcome.map((line) =>
      line.map((cell) => (typeof cell === "object" ? errorCell(cell) : typeof cell === "number" ? finite(cell) : cell)),
    );
  }

  /** Fills one column of the result. This is the loop that runs a million times, so it allocates nothing but the result. */
  function fillColumn(result: Result<E>, column: number, args: ArrayLike<Argument>, { varying, fixed }: Spill): void {
    const rows = result.length;
    const width = varying.length;
    for (let row = 0; row < rows; row++) {
      let outcome: Outcome | E = "";
      try {
        let k = 0;
        for (; k < width; k++) {
          const { index, parameter, grid, rowStep, columnStep } = varying[k];
          const cell = grid[row * rowStep][column * columnStep];

          // Rows not yet filled are common, and throwing for each would be slow.
          if (parameter.isPart && isBlank(cell)) break;
          fixed[index] = readCell(parameter, cell);
        }
        if (k === width) outcome = call(run, fixed);
        if (typeof outcome === "number") {
          finite(outcome);
          if (column === 0) {
            result[row] = [outcome];
            continue;
          }
        } else if (typeof outcome === "object") {
          throw badValue(
            `${formula.name} gives a whole table here, so it takes one value for each argument, not a range.`,
          );
        }
      } catch (thrown) {
        outcome = failure(thrown, args, row, column);
      }
      if (column === 0) result[row] = [outcome as Value | E];
      else result[row].push(outcome as Value | E);
    }
  }

  function spill(args: ArrayLike<Argument>): Result<E> {
    const plan = planSpill(parameters, args);
    const { rows, columns, refused } = plan;
    if (refused !== undefined) {
      return Array.from({ length: rows }, (_, row) =>
        Array.from({ length: columns }, (_cell, column) => failure(refused, args, row, column)),
      );
    }
    const result: Result<E> = new Array<(Value | E)[]>(rows);
    for (let column = 0; column < columns; column++) fillColumn(result, column, args, plan);
    return result;
  }

  const values = new Array<unknown>(MOST_PARAMETERS);

  function isSpill(args: ArrayLike<Argument>): boolean {
    for (let i = 0; i < count; i++) {
      const argument = args[i];
      if (isGrid(argument) && (argument.length !== 1 || argument[0]?.length !== 1) && !parameters[i].whole) return true;
    }
    return false;
  }

  return (args) => {
    if (isSpill(args)) {
      try {
        return spill(args);
      } catch (thrown) {
        return [[errorCell(asCalcError(thrown))]];
      }
    }
    try {
      for (let i = 0; i < count; i++) {
        const parameter = parameters[i];
        const argument = args[i];
        if (parameter.optional && (argument === null || argument === undefined)) values[i] = undefined;
        else if (parameter.whole) values[i] = parameter.read(wholeGrid(parameter.name, argument));
        else values[i] = readCell(parameter, isGrid(argument) ? argument[0][0] : argument);
      }
      return single(call(run, values));
    } catch (thrown) {
      return [[failure(thrown, args, 0, 0)]];
    }
  };
}
