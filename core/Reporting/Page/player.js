// Plays a recorded trial: its path, its home vector and its cells' activity, all at one moment.
const SECONDS_TO_PLAY = 12;
const ROW_HEIGHT = 12;
const players = new Map();

const rounded = value => value === null ? "n/a" : String(Number(value.toPrecision(3)));
const colour = name => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

function rangeOf(values) {
  const known = values.filter(value => value !== null);
  return [Math.min(...known), Math.max(...known)];
}

/** Clears a canvas, at the screen's own resolution. */
function begin(canvas) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: "11px system-ui, sans-serif", textBaseline: "middle", lineJoin: "round" });
  return [pen, width, height];
}

function stroke(pen, points, name, width, dashes = []) {
  Object.assign(pen, { strokeStyle: colour(name), lineWidth: width });
  pen.setLineDash(dashes);
  pen.beginPath();
  points.forEach(point => pen.lineTo(...point));
  pen.stroke();
  pen.setLineDash([]);
}

function circle(pen, [x, y], radius, name, isFilled) {
  Object.assign(pen, { strokeStyle: colour(name), fillStyle: colour(name), lineWidth: 1.5 });
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  isFilled ? pen.fill() : pen.stroke();
}

function write(pen, text, x, y, align, room) {
  Object.assign(pen, { fillStyle: colour("muted"), textAlign: align });
  pen.fillText(text, x, y, room);
}

function drawPath(canvas, { x, y, homing }, now) {
  const [pen, width, height] = begin(canvas);
  const [[left, right], [bottom, top]] = [rangeOf([0, ...x]), rangeOf([0, ...y])];
  const scale = 1 / (Math.max((right - left) / (width - 24), (top - bottom) / (height - 44)) || 1);
  const place = (east, north) =>
    [width / 2 + scale * (east - (left + right) / 2), height / 2 - 10 - scale * (north - (bottom + top) / 2)];
  const points = x.map((east, frame) => east === null || y[frame] === null ? [NaN, NaN] : place(east, y[frame]));

  stroke(pen, points, "rule", 1.5);
  for (let start = 0, end = 1; end <= now; end++) {
    if (end === now || homing?.[end] !== homing?.[start]) {
      stroke(pen, points.slice(start, end + 1), homing?.[start] ? "back" : "out", 2);
      start = end;
    }
  }

  circle(pen, place(0, 0), 5, "ink", false);
  circle(pen, points[now], 4.5, "ink", true);
  const bar = 10 ** Math.floor(Math.log10(width / 2 / scale));
  stroke(pen, [[4, height - 8], [4 + bar * scale, height - 8]], "muted", 2);
  write(pen, rounded(bar), 10 + bar * scale, height - 8, "left");
}

/** From the agent at the centre: the true way home, and the model's own if it has a readout. */
function drawVector(canvas, frames, now, keys) {
  const [pen, width, height] = begin(canvas);
  const reverse = values => values.map(value => value === null ? null : -value);
  const vectors = [["true", reverse(frames.x), reverse(frames.y), "out", []]];
  if (frames["home.x"] && frames["home.y"]) vectors.push(["model", frames["home.x"], frames["home.y"], "back", [3, 3]]);
  const longest = Math.max(...vectors.flatMap(([, x, y]) => x.map((east, frame) => Math.hypot(east, y[frame])))) || 1;
  const [centre, radius] = [[width / 2, height / 2], Math.max(1, Math.min(width, height) / 2 - 14)];

  circle(pen, centre, radius, "rule", false);
  write(pen, "N", centre[0], centre[1] - radius - 7, "center");
  write(pen, "E", centre[0] + radius + 7, centre[1], "center");
  vectors.forEach(([name, x, y, tone, dashes], index) => {
    const isKnown = x[now] !== null && y[now] !== null;
    const [length, angle] = [Math.hypot(x[now], y[now]), Math.atan2(y[now], x[now])];
    keys[index].textContent = `${name}: ${isKnown ? `${rounded(length)} at ${Math.round(angle * 180 / Math.PI)}°` : "n/a"}`;
    if (!isKnown || !length) return;

    const step = (from, size, turn) => [from[0] + size * Math.cos(angle + turn), from[1] - size * Math.sin(angle + turn)];
    const tip = step(centre, radius * length / longest, 0);
    stroke(pen, [centre, tip], tone, 2.5, dashes);
    stroke(pen, [step(tip, 9, 2.7), tip, step(tip, 9, -2.7)], tone, 2.5);
  });
  circle(pen, centre, 3.5, "ink", true);
}

/** A pixel for each cell and frame, as opaque as the cell is active. */
function rasterOf(cells, count) {
  const raster = Object.assign(document.createElement("canvas"), { width: count, height: cells.length || 1 });
  const pen = raster.getContext("2d");
  pen.fillStyle = colour("out");
  cells.forEach(({ values }, row) => {
    const [least, greatest] = rangeOf(values);
    values.forEach((value, frame) => {
      pen.globalAlpha = value === null ? 0 : 0.06 + 0.94 * ((value - least) / (greatest - least) || 0);
      pen.fillRect(frame, row, 1, 1);
    });
  });
  return raster;
}

function drawCells(canvas, cells, raster, now) {
  const [pen, width, height] = begin(canvas);
  const left = Math.min(width / 3, 8 + Math.max(0, ...cells.map(cell => pen.measureText(cell.name).width)));
  const [span, row] = [width - left - 62, height / cells.length];
  pen.imageSmoothingEnabled = false;
  pen.drawImage(raster, left, 0, span, height);
  cells.forEach((cell, index) => {
    write(pen, cell.name, left - 5, (index + 0.5) * row, "right", left - 5);
    write(pen, rounded(cell.values[now]), width - 2, (index + 0.5) * row, "right", 56);
  });
  const cursor = left + span * (now + 0.5) / raster.width;
  stroke(pen, [[cursor, 0], [cursor, height]], "ink", 1.5);
}

/** Brings a player to life, the first time that it is needed. Returns the function that sets its frame. */
function playerOf(root) {
  if (players.has(root)) return players.get(root);

  const { frames, cells } = JSON.parse(root.dataset.trial);
  const [button, slider, clock] = ["button", "input", ".clock"].map(selector => root.querySelector(selector));
  const [[path, vector, activity], last] = [all("canvas", root), frames.time.length - 1];
  let [raster, timer] = [rasterOf(cells, last + 1), null];
  slider.max = last;
  if (cells.length > 14) activity.style.height = `max(18rem, ${ROW_HEIGHT * cells.length}px)`;

  function show(frame = slider.value) {
    slider.value = frame;
    const now = Number(slider.value);
    clock.textContent = `time ${frames.time[now]}`;
    slider.setAttribute("aria-valuetext", clock.textContent);
    drawPath(path, frames, now);
    drawVector(vector, frames, now, all(".true, .own", root));
    drawCells(activity, cells, raster, now);
  }

  function pause() {
    clearInterval(timer);
    [timer, button.textContent] = [null, "Play"];
  }

  function keepMoment() {
    pause();
    history.replaceState(null, "", `#${new URLSearchParams({ play: root.id, frame: slider.value })}`);
  }

  function play() {
    if (Number(slider.value) === last) show(0);
    button.textContent = "Pause";
    timer = setInterval(
      () => Number(slider.value) < last ? show(Number(slider.value) + 1) : pause(), Math.min(200, 1000 * SECONDS_TO_PLAY / last));
  }

  button.addEventListener("click", () => timer ? keepMoment() : play());
  slider.addEventListener("input", () => { pause(); show(); });
  slider.addEventListener("change", keepMoment);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => { raster = rasterOf(cells, last + 1); show(); });
  new ResizeObserver(() => show()).observe(root.querySelector(".controls"));
  players.set(root, show);
  return show;
}

const onScreen = new IntersectionObserver(entries => entries.forEach(entry => entry.isIntersecting && playerOf(entry.target)));
all(".player").forEach(root => onScreen.observe(root));
