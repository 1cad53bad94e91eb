import { expect, test } from "vitest";
import { gearsheet } from "../support/cli.js";

test.each([
  ["=GEAR_PMAX(23,88,10,24.517,100,670,800)", /^918\.195522\d+\n$/],
  ["=_xldudf_GEAR_PMAX(23,88,10,24.517,100,670,800)", /^918\.195522/],
  ['gear_pmax(23; 88; 10; 24,517; 100; "670,0 кВт"; 800)', /^918\.195522/],
  ["=ROUND(GEAR_PMAX(23,88,10,24.517,100,{670;335},{800,1600}),1)", /^918\.2\t649\.3\n649\.3\t459\.1\n$/],
  ['=ROUND(GEAR_PMAX(23,88,10,{"24,517"},100,670,800,0,0,1,{"alpha=20; ha=1"}),1)', /^918\.2\n$/],
  ['=GOST_RATING("muH",25,75,4,0,50,40,1000,100,"45","45",,,,{1,0.2;0.5,0.8})', /^0\.3\n$/],
  ['={"a, b","4""";"c;d",2}', /^a, b\t4"\nc;d\t2\n$/],
])("%s", (formula, printed) => {
  expect(gearsheet("eval", formula)).toEqual({ status: 0, stdout: expect.stringMatching(printed), stderr: "" });
});

test.each([
  ["=GEAR_PMAX(8,40,3,0,30,2,960)", /^#VALUE! z1 = 8 interferes/],
  ["=GEAR_PMX(8,40)", /nearest Gearsheet function is GEAR_PMAX/],
  ["=ROUND(КОРЕНЬ(2),1)", /no function КОРЕНЬ.*English names/],
  ["=SUM(A:A)", /A:A refers to a cell/],
  ["=1+", /ends in \+/],
  ["=GEAR_PMAX(23,88", /brackets/],
  ["=GEAR_PMAX(A1,88,10,0,100,670,800)", /A1 refers to a cell/],
])("%s fails", (formula, message) => {
  expect(gearsheet("eval", formula)).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test("a bad row is printed in its place, and fails the command", () => {
  const printed = /^918\.19\d+\n#VALUE! z1 = 23,5 має бути/;
  expect(gearsheet("eval", "--lang", "uk", "=GEAR_PMAX({23;23.5},88,10,24.517,100,670,800)")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(printed),
  });
});
