// Searches and filters the claims of a run. Here and in the other scripts, text from a run is only ever set as text.
"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const filters = document.getElementById("filters");

/** Shows the claims that a view asks for, with their scenarios and papers, and hides the others. */
function filterClaims(view) {
  const fields = all("[name]", filters);
  fields.forEach(field => field.value = view.get(field.name) ?? "");
  const [query, paper, verdict, basis] = ["q", "paper", "verdict", "basis"].map(name => view.get(name) ?? "");
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const holdsWords = (...texts) => words.every(word => texts.some(text => text.toLowerCase().includes(word)));
  const isFiltered = Boolean(words.length || paper || verdict || basis);

  for (const section of all("details.paper")) {
    const isWanted = !paper || paper === section.id;
    for (const group of all("tbody", section)) {
      const heading = `${section.querySelector("h3").textContent} ${group.rows[0].textContent}`;
      const claims = all("[data-claim]", group);
      for (const row of claims) {
        row.hidden = !isWanted || (verdict && verdict !== row.dataset.verdict) || (basis && basis !== row.dataset.basis)
          || !holdsWords(heading, document.getElementById(row.dataset.claim).textContent);
      }

      group.hidden = claims.length ? claims.every(row => row.hidden) : !isWanted || verdict || basis || !holdsWords(heading);
      document.getElementById(group.dataset.scenario).hidden = group.hidden;
    }

    section.hidden = all("tbody", section).every(group => group.hidden);
    section.dataset.wasOpen ??= section.open;
    section.open = isFiltered || section.dataset.wasOpen === "true";
  }

  all(".shelf").forEach(shelf => shelf.hidden = !shelf.querySelector(".scenario:not([hidden])"));
  const [shown, total] = ["[data-claim]:not([hidden])", "[data-claim]"].map(selector => all(selector).length);
  filters.querySelector("[role=status]").textContent =
    isFiltered ? `${shown} of ${total} claims. The address of this page now leads to this view.` : "";
}

function chosenFilters() {
  return new URLSearchParams([...new FormData(filters)].filter(([, value]) => value));
}

function keepFilters(view) {
  filterClaims(view);
  history.replaceState(null, "", `#${view.size ? view : "scoreboard"}`);
}

filters?.addEventListener("input", () => keepFilters(chosenFilters()));
filters?.addEventListener("reset", () => keepFilters(new URLSearchParams()));
filters?.addEventListener("submit", event => event.preventDefault());

// Without scripts, these links lead to the whole list.
all("[data-view]").forEach(link => link.hash = link.dataset.view);
