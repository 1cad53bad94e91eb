/** The report's own style sheet: it travels inside the file, and is laid out for A4 and Letter. */
export const REPORT_STYLE = `
@page { margin: 16mm 14mm 18mm 20mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
* { box-sizing: border-box; print-color-adjust: exact }
html { background: #fff; color: #1b1b1b; font: 9.5pt/1.35 "Segoe UI", system-ui, sans-serif }
body { max-width: 176mm; margin: 0 auto; counter-reset: part }
@media screen { body { max-width: calc(176mm + 32px); padding: 32px 16px } .wide, .steps { overflow-x: auto } }
header { display: grid; grid-template-columns: 1fr 62mm; gap: 8mm; align-items: end; padding-bottom: 8pt; border-bottom: 1.5pt solid }
h1 { margin: 0; font-size: 18pt; line-height: 1.2; font-weight: 600 }
h2 { margin: 16pt 0 4pt; font-size: 12.5pt; font-weight: 600 }
h2::before { counter-increment: part; content: counter(part) "\\2002" }
h3 { margin: 11pt 0 2pt; font-size: 10.5pt; font-weight: 600 }
h2, h3, .basis { break-after: avoid }
p, ul { margin: 2pt 0 }
ul { padding-left: 14pt }
sub { line-height: 0 }
.muted, .basis, .unit, figcaption { color: #595959 }
.blank { margin-top: 12pt; border-bottom: 0.5pt solid #777; color: #595959; font-size: 8.5pt }
.box { margin-top: 9pt; padding: 6pt 9pt; border-left: 3pt solid var(--tone); background: color-mix(in srgb, var(--tone) 7%, #fff); break-inside: avoid }
.box > strong { color: var(--tone); font-size: 11pt }
.pass { --tone: #0e700e } .advice { --tone: #9a4a00 } .fail { --tone: #b10e1c }
.badge { color: var(--tone, #595959); font-weight: 600; white-space: nowrap }
.symbol { font-family: "Cambria Math", Cambria, serif; font-style: italic; font-size: 1.08em; white-space: nowrap }
.symbol sub { font-style: normal }
.figures { columns: 2; column-gap: 8mm; margin: 0 }
.figures > div { display: flex; justify-content: space-between; align-items: baseline; gap: 8pt; padding: 2pt 0; border-bottom: 0.5pt solid #ddd; break-inside: avoid }
.figures dd { margin: 0; text-align: right; max-width: 62%; flex-shrink: 0; overflow-wrap: anywhere }
.figures b { font-weight: 600 }
table { width: 100%; border-collapse: collapse }
th, td { padding: 2pt 4pt; border-bottom: 0.5pt solid #ddd; text-align: left; font-weight: normal }
th:first-child, td:first-child { padding-left: 0 }
tr { break-inside: avoid }
.rows { margin: 4pt 0; font-size: 8.5pt }
.rows th { border-color: #777; vertical-align: bottom }
.rows.list th:first-child { width: 38% }
.rows .number { text-align: right }
.rows td.number { white-space: nowrap }
.steps table { table-layout: fixed }
.steps th { width: 44mm; font-size: 8.5pt; line-height: 1.2; color: #444 }
.steps td span > span { display: inline-block; margin: 1.5pt 1pt 1.5pt 0 }
.steps .source { font-size: 7pt; color: #666 }
.steps .remark { display: inline-block; margin-left: 8pt; font-size: 8.5pt }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; font-size: 9.5pt }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(80mm, 1fr)); gap: 0 8mm }
figure { margin: 0; max-width: 110mm; break-inside: avoid }
figure svg { width: 100%; height: auto; overflow: visible }
figcaption, footer p { font-size: 8.5pt }
.first-page { break-after: page; font-size: 8.5pt }
.first-page h2 { margin-top: 10pt; font-size: 10.5pt }
.first-page h2::before { counter-increment: none; content: none }
.first-page .signatures { margin-top: 14pt }
@media screen { .first-page { padding-bottom: 14pt; border-bottom: 1.5pt solid } }
.criteria :is(td, thead th) { text-align: right; white-space: nowrap }
.compared .badge { color: #595959 }
caption { font-weight: 600; text-align: left }
footer { margin-top: 16pt; break-inside: avoid }
.signatures { margin-bottom: 8pt; table-layout: fixed }
.signatures :is(th, td) { border: 0.5pt solid #777; padding: 2pt 5pt }
.signatures tbody tr { height: 8mm }
`;
