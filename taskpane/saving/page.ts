import { languageOf } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { download } from "./download.js";
import { fileIn } from "./link.js";
import { PAGE_WORDS as WORDS } from "./words.js";

// The entry of save.html, which opens in the user's own browser and saves the file that its link holds.

const language = languageOf(new URLSearchParams(location.search).get("lang") ?? navigator.language);

function element<Name extends keyof HTMLElementTagNameMap>(name: Name, words = ""): HTMLElementTagNameMap[Name] {
  return Object.assign(document.createElement(name), { textContent: words });
}

function offer(link: string): void {
  const file = fileIn(link);
  const words = (file ? WORDS.about : WORDS.cutShort)[language];
  const control = file ? element("button", say(phrase(WORDS.save, { name: file.name }), language)) : element("input");
  if (file) {
    control.onclick = () => download(file.name, file.type, file.content);
  } else {
    control.ariaLabel = words;
    control.onpaste = ({ clipboardData }) => offer(clipboardData?.getData("text") ?? "");
  }
  document.querySelector("main")?.replaceChildren(element("h1", WORDS.title[language]), element("p", words), control);
  control.focus();
}

document.documentElement.lang = language;
offer(location.href);
// A second link that is opened in this tab differs only after the #, so the page is not loaded again.
window.addEventListener("hashchange", () => offer(location.href));
