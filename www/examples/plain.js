// Sets a task in a framed Paretour and shows its answer.
const frame = /** @type {HTMLIFrameElement} */ (document.getElementById("task"));
const button = /** @type {HTMLButtonElement} */ (document.getElementById("solve"));
const answer = /** @type {HTMLOutputElement} */ (document.getElementById("answer"));

const service = { type: "uniform", min: 5, max: 25 };
const instance = {
  name: "Four customers",
  depot: { x: 0, y: 0 },
  customers: [
    { name: "Bakery", x: 9, y: 8, window: [0, 20], service },
    { name: "School", x: 1, y: 7, service },
    { name: "Garage", x: 2, y: 1, window: [20, 45], service },
    { name: "Clinic", x: 8, y: 2, window: [40, 70], service },
  ],
};

addEventListener("message", ({ source, data }) => {
  if (source !== frame.contentWindow) return;
  if (data.paretour === "ready") button.disabled = false;
  if (data.paretour === "result") answer.value = `${data.result.front.length} of the 24 tours are on the front.`;
  if (data.paretour === "error") answer.value = data.message;
});

button.addEventListener("click", () => {
  frame.contentWindow?.postMessage({ paretour: "solve", id: 1, request: { instance, algorithm: "exact" } }, "*");
});

// Only now that the page listens is the frame loaded, so its "ready" cannot be missed.
frame.src = "../paretour.html#embed=1&panels=front,timeline&controls=status";
