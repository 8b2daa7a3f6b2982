"use strict";
(() => {
  const form = document.getElementById("filter");
  if (!form) return;
  const joints = Array.from(document.querySelectorAll("#summary tbody tr"), (row) => ({
    row,
    sheet: document.getElementById(row.querySelector("a").hash.slice(1)),
    statuses: row.dataset.status.split(" "),
    text: (row.textContent + " " + row.dataset.file).toLowerCase(),
  }));

  function apply() {
    const status = form.elements.status.value;
    const words = form.elements.text.value.toLowerCase().split(/\s+/);
    let shown = 0;
    for (const joint of joints) {
      const keep = (!status || joint.statuses.includes(status)) && words.every((word) => joint.text.includes(word));
      joint.row.hidden = joint.sheet.hidden = !keep;
      if (keep) shown++;
    }
    // The notice is printed too, so that nobody signs a part for the whole.
    for (const notice of document.querySelectorAll(".filtered")) {
      notice.hidden = shown === joints.length;
      notice.textContent = `Filtered: ${shown} of ${joints.length} joints shown.`;
    }
  }

  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  // A link to a joint that the filter hides lifts the filter.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (link && document.getElementById(link.hash.slice(1)).hidden) {
      form.reset();
      apply();
    }
  });
  form.hidden = false;
})();
