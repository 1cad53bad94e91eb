import type { IRange } from "@univerjs/core";
import { BaseReferenceObject } from "@univerjs/engine-formula";
import { patch, required } from "./patch.js";

// Univer's references to one cell all share a range, and SUMIF, AVERAGEIF and LOOKUP stretch theirs in place: after
// SUMIF(A1:A9, ">0", B1), every B1 would mean B1:B9. Here each gets a range of its own.

required(new BaseReferenceObject(""), "_rangeData");
patch(BaseReferenceObject.prototype, {
  setRangeData(this: { _rangeData: IRange }, range: IRange): void {
    this._rangeData = { ...range };
  },
});
