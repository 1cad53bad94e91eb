// Where Univer's engine gives the right result, but in a time or a memory that grows as the square of the rows.
// Importing this module replaces those methods. `npm run bench -- recalc` shows whether a new version still needs it.

import "./exact-lookups.js";
import "./long-ranges.js";
import "./totals.js";
