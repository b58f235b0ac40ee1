// Every view has a link: the address names a part of the page, some filters, a figure, or a moment of a trial.
function reveal(target) {
  if (target.closest("[hidden]") && filters) filterClaims(new URLSearchParams());
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target.scrollIntoView();
}

function showView(isReturning) {
  const view = new URLSearchParams(location.hash.slice(1));
  const figure = all("figure").find(each => each.dataset.stem === view.get("figure"));
  const player = all(".player").find(each => each.id === view.get("play"));
  const part = document.getElementById(location.hash.slice(1));
  if (!figure) viewer.close();
  if (isReturning && !figure) return;

  if (figure) {
    reveal(figure);
    showFigure(figure);
  } else if (player) {
    reveal(player);
    playerOf(player)(Number(view.get("frame")) || 0);
  } else if (part) {
    reveal(part);
  } else if (filters) {
    filterClaims(view);
    if (view.size) {
      filters.parentElement.scrollIntoView();
      filters.querySelector("[role=status]").focus({ preventScroll: true });
    }
  }
}

// Coming back from a figure leaves the page as it was.
addEventListener("hashchange", event =>
  showView(event.oldURL.includes("#figure=") && event.newURL === viewer.dataset.openedFrom));
document.addEventListener("click", event => event.target.closest("a")?.href === location.href && showView(false));
if (location.hash) showView(false);
