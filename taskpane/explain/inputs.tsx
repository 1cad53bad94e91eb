import type { ReactElement } from "react";
import { areaAddress } from "../../functions/cells/address.js";
import { isBlank } from "../../functions/cells/cell.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { text } from "../../functions/language.js";
import { phrase, quoted, say } from "../../functions/messages/phrase.js";
import { asGiven, type Given, givenText } from "../model/fields.js";
import { hasOwnUnit, unitLabel } from "../model/figures.js";
import type { Solved } from "../model/solved.js";
import { Labelled } from "../shell/labelled.js";
import { INPUTS, keywordIn } from "../words.js";

const WORDS = {
  defaults: text("Defaults used: {count}"),
  blank: text("blank"),
  // Translators: it follows the label of an input that was worked out from a column with this header.
  from: text("from {header}"),
};

function Input({ quantity, given, solved }: { quantity: Quantity; given: Given; solved: Solved }): ReactElement {
  const { language, job, steps } = solved;
  const written = givenText(given, language).replaceAll("\n", "; ");
  const shown = quantity.choices ? keywordIn(written, language, job.keywords) : written;
  const isFaulty = steps[0]?.problem?.quantity === quantity.name;
  return (
    <div className={isFaulty ? "fail faulty" : undefined} data-input={quantity.name}>
      <dt>
        <Labelled measure={quantity} />{" "}
        {given.source && <span className="muted address">{areaAddress(given.source)}</span>}
        {given.from && (
          <span className="muted">{say(phrase(WORDS.from, { header: quoted(given.from) }), language)}</span>
        )}
      </dt>
      <dd className="string">
        {written === "" ? <span className="muted">{WORDS.blank[language]}</span> : shown.slice(0, 300)}
        {quantity.unit !== "°" && " "}
        {written !== "" && !hasOwnUnit(written) && <span className="muted">{unitLabel(quantity, language)}</span>}
      </dd>
    </div>
  );
}

/** What a formula was given, and from which cells; and, folded away, what it assumed. */
export function Inputs({ solved }: { solved: Solved }): ReactElement {
  const { fields, givens, steps, language } = solved;
  const assumed = steps[0]?.assumed ?? [];
  const isShown = (quantity: Quantity, given: Given): boolean =>
    quantity.required || !(assumed.some(({ name }) => name === quantity.name) && isBlank(given.cells[0]?.[0]));
  return (
    <section>
      <h2>{INPUTS[language]}</h2>
      <dl className="figures">
        {fields.map((quantity) => {
          const given = givens[quantity.name];
          return (
            given &&
            isShown(quantity, given) && (
              <Input key={quantity.name} quantity={asGiven(quantity, givens)} given={given} solved={solved} />
            )
          );
        })}
      </dl>
      {assumed.length > 0 && (
        <details>
          <summary>{say(phrase(WORDS.defaults, { count: assumed.length }), language)}</summary>
          <dl className="figures">
            {assumed.map((quantity) => (
              <Input key={quantity.name} quantity={quantity} given={{ cells: [[quantity.default]] }} solved={solved} />
            ))}
          </dl>
        </details>
      )}
    </section>
  );
}
