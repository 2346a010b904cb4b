// What the article does itself: it uncovers its opening figure, and gets ready for printing.
const POLL_MILLISECONDS = 100;

/**
 * Whether a figure shows its picture, or why it has none.
 * @param {Element} figure
 */
const isDrawn = (figure) => figure.shadowRoot?.querySelector("[data-ready]:not([aria-busy]), :is(#cannot-start, #old-browser):not([hidden])");

/** @param {Element[]} figures */
async function allDrawn(figures) {
  do {
    await new Promise((resolve) => { setTimeout(resolve, POLL_MILLISECONDS); });
    // A figure says that it is busy only in its next frame.
    await new Promise(requestAnimationFrame);
  } while (!figures.every(isDrawn));
}

/** @param {string} selector */
const all = (selector) => Array.from(document.querySelectorAll(selector));

allDrawn(all(".opening paretour-figure")).then(() => document.querySelector(".opening picture")?.remove());

const printButton = /** @type {HTMLButtonElement} */ (document.getElementById("print"));

/** @param {boolean} isBusy */
function showBusy(isBusy) {
  const [label, busyLabel] = printButton.querySelectorAll("span");
  printButton.disabled = isBusy;
  label.hidden = isBusy;
  busyLabel.hidden = !isBusy;
}

// Paper cannot be pressed. So before printing, every figure is asked to show its step's answer.
printButton.addEventListener("click", async () => {
  const figures = all("section paretour-figure");
  showBusy(true);
  await allDrawn(figures);
  for (const figure of figures) figure.shadowRoot?.getElementById("tell")?.click();
  await allDrawn(figures);
  showBusy(false);
  print();
});
