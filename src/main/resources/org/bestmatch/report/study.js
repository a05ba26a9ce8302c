"use strict";

const $ = (selector) => document.querySelector(selector);
const distinct = (values) => [...new Set(values)];
const lines = page.data.map(({ trial, ...scores }) => ({ ...trial, ...scores }));
const { blue, orange, green, red, purple, sky, black, grey } = page.colors;
const COLORS = {
  "best-hit": blue, "nj-midpoint": orange, root: green, closest: red, mapping: purple, "weighted-mapping": sky,
  guided: black, tie: purple, abstain: sky, omit: grey,
};
const DIFFERENCE = "F of closest − F of root";
const NOISE_AXES = { random: "standard deviation of the noise", biased: "weight of the wrong tree" };

/** Returns the lines on the chosen pairs that have these values. */
const select = (wanted) => lines.filter((line) =>
  Object.entries({ pairs: $("#pairs").value, ...wanted }).every(([key, value]) => line[key] === value));

const frame = (xName, yName, xAxis) => ({
  grid: { left: 64, right: 20, top: 44, bottom: 52 },
  legend: { type: "scroll" },
  xAxis: { name: xName, nameLocation: "middle", nameGap: 30, ...xAxis },
  yAxis: { name: yName, nameLocation: "middle", nameGap: 48, scale: true, max: yName === DIFFERENCE ? null : 1 },
});

function drawEpsilon() {
  const sweep = select({ experiment: "epsilon" });
  const best = sweep.reduce((a, b) => (b.f.mean > a.f.mean ? b : a));
  $("#best-epsilon").textContent = `Mean F is highest at ε = ${best.level}, with ${best.f.mean}.`;
  page.chart($("#epsilon-means"), {
    ...frame("ε", "mean over scenarios"),
    tooltip: { trigger: "axis" },
    series: [["precision", "precision"], ["recall", "recall"], ["F", "f"]].map(([name, score]) =>
      ({ type: "line", name, data: sweep.map((line) => [line.level, line[score].mean]) })),
  });
}

function drawPercentiles(element, some, score, xName) {
  page.chart(element, {
    ...frame(xName, score),
    tooltip: { trigger: "item" },
    series: distinct(some.map((line) => line.method)).flatMap((method) =>
      [["solid", (box) => box.box[2]], ["dashed", (box) => box.p10]].map(([type, value]) => ({
        type: "line", name: method, color: COLORS[method], lineStyle: { type }, symbol: "circle",
        data: some.filter((line) => line.method === method).map((line) => [line.level, value(line[score])]),
      }))),
  });
}

/** Draws a group of boxes for each value of a key, and a box for each method. */
function drawBoxes(element, some, key, xName, score = "f", yName = "F") {
  const groups = distinct(some.map((line) => line[key]));
  const methods = distinct(some.map((line) => line.method));
  const boxOf = (method, group) => some.find((line) => line.method === method && line[key] === group)?.[score];
  const box = (method, position) => (_, api) => {
    const step = Math.min(40, (0.8 * api.size([1, 0])[0]) / methods.length);
    const x = api.coord([api.value(0), 0])[0] + step * (position - (methods.length - 1) / 2);
    const [low, q1, median, q3, high, mean] = [1, 2, 3, 4, 5, 6].map((i) => api.coord([0, api.value(i)])[1]);
    const [stroke, half] = [COLORS[method], 0.38 * step];
    const line = (x1, y1, x2, y2, lineWidth) => ({ type: "line", shape: { x1, y1, x2, y2 }, style: { stroke, lineWidth } });
    return {
      type: "group",
      children: [
        line(x, low, x, q1, 1), line(x, q3, x, high, 1),
        { type: "rect", shape: { x: x - half, y: q3, width: 2 * half, height: q1 - q3 }, style: { stroke, fill: `${stroke}33` } },
        line(x - half, median, x + half, median, 2.5),
        { type: "circle", shape: { cx: x, cy: mean, r: 3 }, style: { stroke, fill: "#fff" } },
      ],
    };
  };
  page.chart(element, {
    ...frame(xName, yName, { type: "category", data: groups.map(String), axisLine: { onZero: false } }),
    tooltip: {
      formatter: ({ seriesName, value: [, low, , median, , high, mean] }) =>
        `<b>${page.escape(seriesName)}</b><br>mean ${mean}, median ${median}<br>5th to 95th percentile: ${low} to ${high}`,
    },
    series: methods.map((method, position) => ({
      type: "custom", name: method, color: COLORS[method], renderItem: box(method, position),
      encode: { x: 0, y: [1, 2, 3, 4, 5, 6] },
      data: groups.map((group) => boxOf(method, group)).flatMap((found, i) => (found ? [[i, ...found.box, found.mean]] : [])),
    })),
  });
}

function drawNoise() {
  const some = select({ experiment: "noise", data: $("#noise-kind").value });
  const xName = NOISE_AXES[$("#noise-kind").value];
  drawPercentiles($("#noise-recall"), some, "recall", xName);
  drawPercentiles($("#noise-precision"), some, "precision", xName);
  drawBoxes($("#noise-f"), some, "level", xName);
  const differences = some.filter((line) => line.overRoot);
  $("#rules").hidden = differences.length === 0;
  if (differences.length > 0) drawBoxes($("#rules-difference"), differences, "level", xName, "overRoot", DIFFERENCE);
}

function drawSequences() {
  const some = select({ experiment: "sequences", indelRate: Number($("#indels").value) });
  document.querySelectorAll("#kinds .chart").forEach((element) => echarts.dispose(element));
  $("#kinds").replaceChildren();
  distinct(some.map((line) => line.data)).forEach((kind) => {
    const chart = Object.assign(document.createElement("div"), { className: "chart" });
    $("#kinds").append(Object.assign(document.createElement("h3"), { textContent: kind }), chart);
    drawBoxes(chart, some.filter((line) => line.data === kind), "level", "scale of the rates");
  });
}

const drawUnresolved = () => drawBoxes($("#unresolved-f"), select({ experiment: "unresolved" }), "data", "sequences");

function trialName({ experiment, data, level, indelRate, method }) {
  if (experiment === "epsilon") return `${method}, ε = ${level}`;
  if (experiment === "noise") return `${method}, ${data} noise ${level}`;
  return `${method}, ${data} at scale ${level}${indelRate > 0 ? `, indels ${indelRate}` : ""}`;
}

function drawHeat() {
  const cells = select({}).find((line) => trialName(line) === $("#heat-trial").value)?.heat ?? [];
  const counts = (last) => Array.from({ length: last + 1 }, (_, count) => (count === last ? `${count}+` : `${count}`));
  const data = cells.map(([x, y, wrong, right, scenarios]) => [x, y, (100 * wrong) / right, scenarios]);
  page.chart($("#heat"), {
    aria: { enabled: false },
    grid: { left: 64, right: 90, top: 10, bottom: 52 },
    xAxis: { type: "category", data: counts(15), name: "duplications", nameLocation: "middle", nameGap: 30 },
    yAxis: { type: "category", data: counts(10), name: "losses", nameLocation: "middle", nameGap: 40 },
    visualMap: {
      dimension: 2, min: 0, max: Math.max(1, ...data.map((cell) => cell[2])), right: 0, top: 10, calculable: true,
      formatter: (value) => `${value.toFixed(0)}%`, inRange: { color: ["#fdf0e0", "#f3b56b", red] },
    },
    tooltip: { formatter: ({ value: [, , share, scenarios] }) => `${share.toFixed(1)}% false; scenarios: ${scenarios}` },
    series: [{ type: "heatmap", data, progressive: 0, itemStyle: { borderColor: "#fff", borderWidth: 1 } }],
  });
}

function offer(selector, values, preferred) {
  $(selector).append(...distinct(values).map((value) => new Option(value, value, false, value === preferred)));
}

function draw() {
  const sections = { epsilon: drawEpsilon, noise: drawNoise, sequences: drawSequences, unresolved: drawUnresolved };
  Object.entries(sections).forEach(([experiment, drawSection]) => {
    $(`#${experiment}`).hidden = select({ experiment }).length === 0;
    if (!$(`#${experiment}`).hidden) drawSection();
  });
  drawHeat();
}

if (select({}).length === 0) $("#pairs").value = "all";
const mapped = lines.find((line) => line.method === "mapping" && line.level === 1);
offer("#noise-kind", select({ experiment: "noise" }).map((line) => line.data));
offer("#indels", select({ experiment: "sequences" }).map((line) => line.indelRate));
offer("#heat-trial", lines.map(trialName), mapped && trialName(mapped));
document.querySelectorAll("select").forEach((control) => (control.onchange = draw));
draw();
