// Opens a figure large, with its data. Both come from within the page, so they work where it was sent alone.
const viewer = document.getElementById("viewer");
const ROWS_SHOWN = 200;

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function unpack(link) {
  const bytes = Uint8Array.from(atob(link.dataset.packed), letter => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

function parseCsv(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^,\n]*))([,\n])/g)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "\n") rows.push([]);
  }

  return rows.slice(0, -1);
}

async function showFigure(figure) {
  const [image, link] = [figure.querySelector("img").cloneNode(), figure.querySelector(".csv")];
  const [status, data] = [viewer.querySelector("[role=status]"), viewer.querySelector(".data")];

  // Never below its own size, so that a phone pans over letters that can be read.
  const [width, height] = ["width", "height"].map(side => Number(image.getAttribute(side)));
  image.style.width = `max(${width}px, min(100%, ${70 * width / height}vh))`;
  viewer.querySelector("h2").textContent = image.alt;
  viewer.querySelector(".stage").replaceChildren(image);
  viewer.querySelector(".caption").replaceChildren(...figure.querySelector("figcaption").cloneNode(true).childNodes);
  data.hidden = true;
  status.textContent = link.dataset.packed ? "" : `Its data is too large for this page, and is in ${figure.dataset.stem}.csv.`;
  if (!viewer.open) viewer.showModal();
  if (!link.dataset.packed) return;

  const [header, ...rows] = parseCsv(await unpack(link));
  const line = (cells, tag) => element("tr", ...cells.map(cell => element(cell || tag === "td" ? tag : "td", cell)));
  data.replaceChildren(element("table",
    element("thead", line(header, "th")), element("tbody", ...rows.slice(0, ROWS_SHOWN).map(row => line(row, "td")))));
  data.hidden = false;
  status.textContent = rows.length > ROWS_SHOWN ? `The first ${ROWS_SHOWN} of ${rows.length} rows. The CSV file has all.` : "";
}

function download(address, link) {
  Object.assign(element("a"), { href: address, download: link.getAttribute("href").split("/").at(-1) }).click();
}

document.addEventListener("click", async event => {
  const link = event.target.closest("a");
  const image = link?.closest("figure, dialog")?.querySelector("img");
  if (!image) return;

  if (link.matches(".open")) {
    event.preventDefault();
    viewer.dataset.openedFrom = location.href;
    history.pushState({ isOverPage: true }, "", `#${new URLSearchParams({ figure: link.closest("figure").dataset.stem })}`);
    showFigure(link.closest("figure"));
  } else if (link.matches(".svg") && image.src.startsWith("data:image/svg")) {
    event.preventDefault();
    download(image.src, link);
  } else if (link.dataset.packed) {
    event.preventDefault();
    download(URL.createObjectURL(new Blob([await unpack(link)], { type: "text/csv" })), link);
  }
});

viewer.addEventListener("close", () => {
  if (!location.hash.startsWith("#figure=")) return;
  if (history.state?.isOverPage) history.back();
  else history.replaceState(null, "", "#");
});
