"use strict";

/** What the script of every report starts from. */
const page = {
  data: JSON.parse(document.getElementById("data").textContent),

  /** The palette of Okabe and Ito, which readers with any colour vision can tell apart. */
  colors: {
    blue: "#0072b2", orange: "#e69f00", green: "#009e73", red: "#d55e00",
    purple: "#cc79a7", sky: "#56b4e9", black: "#1c2430", grey: "#8a94a3",
  },

  /** Draws an ECharts option in an element, in place of what was there, and returns the chart. */
  chart(element, option) {
    const chart = echarts.getInstanceByDom(element) ?? echarts.init(element, null, { renderer: "svg" });
    chart.setOption({
      animation: false,
      color: Object.values(page.colors),
      textStyle: { fontFamily: "system-ui, sans-serif" },
      aria: { enabled: true },
      ...option,
    }, true);
    return chart;
  },

  /** Makes text safe in a tooltip, which ECharts takes as HTML. */
  escape: (text) => echarts.format.encodeHTML(String(text)),
};

addEventListener("resize", () =>
  document.querySelectorAll(".chart").forEach((element) => echarts.getInstanceByDom(element)?.resize()));
