/** What holds for every formula, for the reference and the pane's guide. */
export const RULES: readonly (readonly [subject: string, rule: string])[] = [
  [
    "Units",
    "N, mm, N·m, kg, km of travel, h, °C, degrees, per minute, m/s and µm. Ratings are in N, though THK prints kN. Nothing is rounded.",
  ],
  [
    "Ranges",
    "Where a formula takes one value it also takes a range, and the result spills. One cell repeats against a range, and a column against a row gives a grid. " +
      "Other shapes that differ are an error. A bad cell spoils only its own result. One formula over a column is much faster in Excel than one in each row.",
  ],
  [
    "Parts",
    "A bare model or a whole order code, in any letter case, with any spaces and dashes, and with or without the maker's name in front. " +
      "SHS25 and SHS25L answer whatever does not depend on the block's shape.",
  ],
  [
    "Numbers as text",
    '"1200", "1 200", "2,5 kN", "250 lbf" and "0.5 m" mean what they say. A unit of the wrong kind is an error, and so are "1,200" and "1.200", which can be read two ways.',
  ],
  [
    "Blanks",
    'A blank part gives "", so a formula can cover rows not yet filled. A blank optional argument takes its default, and so does 0 where 0 is no valid value, ' +
      "because desktop Excel passes an empty cell as 0.",
  ],
  [
    "Errors",
    "#N/A means that the catalogue has no such part or value, and #VALUE! a bad argument or a case outside the method. Each carries its reason: " +
      "in Excel under the cell's warning sign, in the browser workbook in the bar below the sheet. An error in an input cell passes through.",
  ],
  ["Keywords", "Keywords, property names and table names ignore case."],
];
