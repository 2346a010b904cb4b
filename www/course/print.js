// Paper cannot be pressed. So before printing, every figure is asked to show its step's answer.
const printButton = /** @type {HTMLButtonElement} */ (document.getElementById("print"));
const figures = Array.from(document.querySelectorAll("paretour-figure"));
const POLL_MILLISECONDS = 200;

/** @param {Element} figure */
const isDrawn = (figure) => figure.shadowRoot?.querySelector("[data-ready]:not([aria-busy])");

async function allDrawn() {
  do {
    await new Promise((resolve) => { setTimeout(resolve, POLL_MILLISECONDS); });
    // A figure says that it is busy only in its next frame.
    await new Promise(requestAnimationFrame);
  } while (!figures.every(isDrawn));
}

printButton.addEventListener("click", async () => {
  const label = printButton.textContent;
  printButton.disabled = true;
  printButton.textContent = "Working out the results…";
  await allDrawn();
  for (const figure of figures) figure.shadowRoot?.getElementById("tell")?.click();
  await allDrawn();
  printButton.textContent = label;
  printButton.disabled = false;
  print();
});
