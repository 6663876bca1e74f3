import { search } from "../taskpane/parts/search";

const found = (query, filters?) => search(query, filters).listings.map(({ designation }) => designation);

test.each([
  ["shs 35 lr", ["SHS35LR"]],
  ["35 LR", ["SHS35LR"]],
  ["THK SHS-20", ["SHS20C", "SHS20LC", "SHS20V", "SHS20LV"]],
  ["shs25 lc 2 qz kkhh c0 +1200l", ["SHS25LC2QZKKHHC0+1200L"]],
  ["M12x1.25", ["SFC", "SFCP", "SFXC", "SFRC", "SFXCP", "SFRCP"].map((series) => `${series}12 CETOP`)],
  ["male ptfe stainless M 20 × 1,5", ["SMRCP20"]],
  ["sfcp cetop 16", ["SFCP16 CETOP"]],
  ["gearbox", []],
])("%s finds %j", (query, designations) => expect(found(query)).toEqual(designations));

test("a part that does not exist gives the reason and the nearest ones", () => {
  expect(search("SHS20R").remark).toContain("no SHS20R");
  expect(found("SSH25LC")[0]).toBe("SHS25LC");
});

test("filters narrow the list", () => {
  expect(found("", { family: "bearing", size: 30, lining: "PTFE", leastC0: 300000 })).toEqual(["SSCP30", "SSRCP30"]);
});
