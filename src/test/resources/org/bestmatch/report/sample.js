document.getElementById("from-data").textContent = page.data.name;
page.chart(document.querySelector(".chart"), {
  xAxis: { data: [page.data.name] }, yAxis: {}, series: [{ type: "bar", data: [1] }],
});
