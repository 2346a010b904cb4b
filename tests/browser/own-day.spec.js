// Bringing your own day: editing, importing, choosing, and taking it away.
import { button, described, download, expect, frontRows, paretour, read, saved, settled, shapes, status, stored, test, tool, type, upload } from "./fixtures.js";

const TABLE = "name,x,y,open,close,service,colour\nDepot,0,0,,,,\n=SUM(A1),3,4,0,9,10,red\n<b>,6,1,,20,10,\nC,1,5,,,10,\n";
const instance = async (page) => JSON.parse(await saved(page, "instance-json"));

async function drag(page, from, dx, dy, meanwhile = async () => {}) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + dx, from.y + dy, { steps: 6 });
  await meanwhile();
  await page.mouse.up();
  await settled(page);
}

test("the front moves under the hand, and a drag is one step to undo", async ({ page, open }) => {
  await open();
  await tool(page, "Table");
  await expect(status(page)).toContainText("Solved again");
  await settled(page);
  const [x, front] = [await page.locator("#x-2").inputValue(), await described(page, "front")];
  await drag(page, (await shapes(page, "map")).at("2"), -60, 20, () => expect.poll(() => described(page, "front")).not.toBe(front));
  const moved = await page.locator("#x-2").inputValue();
  expect(Number(moved)).toBeLessThan(x - 1);
  await page.keyboard.press("Control+z");
  await expect(page.locator("#x-2")).toHaveValue(x);
  await expect.poll(() => described(page, "front")).toBe(front);
  await button(page, "Redo").click();
  await expect(page.locator("#x-2")).toHaveValue(moved);
});

test("a larger day gets a quick answer to each edit, and then its true front", async ({ page, open }) => {
  await open();
  await upload(page, "twelve.json", JSON.stringify(paretour("generate --customers 12 --window-probability 0.5")));
  await expect(status(page)).toContainText("the true front has");
  await tool(page, "Table");
  await page.evaluate(() => {
    const send = Worker.prototype.postMessage;
    window.asked = [];
    Worker.prototype.postMessage = function (bytes) {
      window.asked.push(...(new TextDecoder().decode(bytes).match(/(?<="algorithm":")\w+/) ?? []));
      send.call(this, bytes);
    };
  });
  await type(page, "#x-1", "20");
  const result = async () => JSON.parse(await saved(page, "front-json"));
  await expect.poll(() => page.evaluate(() => window.asked)).toEqual(["pls", "exact"]);
  await expect.poll(async () => (await result()).algorithm).toBe("exact");
  expect((await result()).front).toEqual(paretour("solve - --algorithm exact --json", await instance(page)).front);
});

test("windows are dragged on the timeline, and customers added and removed on the map", async ({ page, open }) => {
  await open();
  await tool(page, "Table");
  await expect(status(page)).toContainText("Solved again");
  await button(page, "Times").click();
  const window = (place) => Promise.all(["open", "close"].map(async (end) => Number(await page.locator(`#${end}-${place}`).inputValue())));
  const grip = async (place, time) => {
    const { at } = await shapes(page, "timeline");
    return { x: at("0").x + ((at("100").x - at("0").x) * time) / 100, y: at(String(place)).y };
  };
  const before = await window(9);
  await drag(page, await grip(9, before[1]), 30, 0);
  await expect.poll(async () => (await window(9))[1]).toBeGreaterThan(before[1] + 10);
  expect((await window(9))[0]).toBe(before[0]);
  await drag(page, await grip(3, 100), 40, 0);
  await expect.poll(async () => (await window(3)).map((time, end) => (end ? time > 115 : Math.abs(time - 100) < 2))).toEqual([true, true]);

  await button(page, "Add").click();
  const { box } = await shapes(page, "map");
  await page.mouse.click(box.x + 25, box.y + 60);
  await expect(page.locator("#edit-rows tr")).toHaveCount(11);
  await button(page, "Remove").click();
  const doomed = (await shapes(page, "map")).at("10");
  await page.mouse.click(doomed.x, doomed.y);
  await expect(page.locator("#edit-rows tr")).toHaveCount(10);
});

test("the table edits everything, and refuses what is wrong", async ({ page, open }) => {
  await open();
  await upload(page, "monday.json", JSON.stringify(stored));
  await tool(page, "Table");
  await type(page, "#name-2", "Mill");
  await type(page, "#close-2", "1:15");
  await page.locator("#kind-2").selectOption("gamma");
  await type(page, "#numbers-2", "12 4,5");
  await expect(page.locator("#density-2 title")).toContainText("mean 12.00, standard deviation 4.50");
  await type(page, "#open-2", "99");
  await expect(page.locator("#open-2-problem")).toContainText("before it opens");
  await button(page, "Remove customer 6").click();
  await page.getByLabel("The tour ends").selectOption("Back at the depot");
  const edited = await instance(page);
  expect(edited.customers[1]).toEqual({ name: "Mill", x: 8, y: 3, window: [null, 75], service: { type: "gamma", mean: 12, sd: 4.5 } });
  expect([edited.customers.length, edited.return_to_depot]).toEqual([5, undefined]);
});

test("a frame never writes over what is being typed", async ({ page, open }) => {
  await open();
  await tool(page, "Table");
  await page.locator("#name-2").pressSequentially("Mi");
  await page.getByLabel("Show clock times").evaluate((tick) => tick.click());
  await settled(page);
  await page.keyboard.type("ll\n");
  expect((await instance(page)).customers[1].name).toBe("Mill");
});

test("work survives a reload, a link and a failed import", async ({ page, open }) => {
  await open();
  await tool(page, "Table");
  await type(page, "#edit-name", "My day");
  await type(page, "#name-1", "Mine");
  const mine = await instance(page);
  await open("");
  expect(await instance(page)).toEqual(mine);
  await upload(page, "broken.csv", "x,y\n1,oops\n2,2");
  await expect(page.getByRole("alert")).toContainText("Line 2");
  await open(`#${read("tests/stored/link-v1.txt").trim().replace(/&embed.*&show=[^&]*/, "")}`);
  await tool(page, "Table");
  await type(page, "#name-1", "Theirs");
  await page.locator("#instance").selectOption({ label: "My day" });
  expect(await instance(page)).toEqual(mine);
  await expect(page.locator("#instance optgroup[label=Yours] option")).toHaveText(["Monday", "My day"]);
});

test("storage of version 1 opens", async ({ page, open }) => {
  await page.addInitScript((items) => location.protocol === "http:" && Object.assign(localStorage, items), JSON.parse(read("tests/stored/storage-v1.json")));
  await open("");
  await expect(page.locator("#algorithm")).toHaveValue("spsa");
  expect(await instance(page)).toEqual(stored);
});

test("the page works where storage is forbidden", async ({ page, open }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } }));
  await open();
  await tool(page, "Table");
  await button(page, "New row").click();
  await expect(page.locator("#saved-note")).toContainText("keeps nothing");
  expect((await instance(page)).customers).toHaveLength(10);
});

test("dropping, pasting and choosing read a table as the command line does", async ({ page, open }) => {
  const expected = paretour("convert -", TABLE).customers;
  const transfer = (kind) => page.evaluate(([kind, text]) => {
    const data = new DataTransfer();
    if (kind === "drop") data.items.add(new File([text], "day.xyz"));
    else data.setData("text/plain", text.replaceAll(",", "\t"));
    document.body.dispatchEvent(kind === "drop" ? new DragEvent("drop", { dataTransfer: data, bubbles: true }) : new ClipboardEvent("paste", { clipboardData: data, bubbles: true }));
  }, [kind, TABLE]);
  for (const bring of [() => transfer("drop"), () => transfer("paste"), () => upload(page, "day.json", Buffer.from(`\uFEFF${TABLE}`, "utf16le"))]) {
    await open("#instance=boiler-service");
    await bring();
    await expect(page.locator("#notice")).toContainText('Ignored columns: "colour"');
    expect((await instance(page)).customers).toEqual(expected);
  }
  await page.locator("#notice-options").click();
  await type(page, "#import-keep", "2");
  await type(page, "#import-uncertainty", "0.3");
  expect((await instance(page)).customers).toEqual(paretour("convert - --keep-first 2 --uncertainty 0.3", TABLE).customers);
  await upload(page, "matrix", "3\n0 1 2\n1 0 2\n2 2 0\n0 9\n0 9\n0 9");
  await expect(page.locator("#notice")).toContainText("makespan");
  expect((await shapes(page, "map")).svg).toContain("laid out from travel times");
});

test("the knee, a price and a cap each pick a tour, and two compare side by side", async ({ page, open }) => {
  await open("#instance=boiler-service&algorithm=exact&pace=0&autoplay=1");
  await expect(status(page)).toContainText("Done");
  await tool(page, "Details");
  const picked = page.locator("#front-rows [aria-pressed=true]");
  await page.locator("#price").fill("-2");
  await expect(picked).toHaveId("pick-0");
  await page.locator("#keep").click();
  await page.locator("#price").fill("2");
  await expect(picked).toHaveId("pick-6");
  await expect(page.locator("#comparison tr").nth(3).locator("td")).toHaveText(["3.86", "316.3"]);
  const { front } = paretour("solve instances/boiler-service.csv --algorithm exact --json");
  await type(page, "#cap", "25");
  await expect(picked).toHaveId(`pick-${front.findIndex(({ objectives }) => objectives[1] <= 25)}`);
  await expect(page.locator("#stops tbody tr").nth(1)).toHaveText(/\d:\d\d–\d+:\d\d.*%/);
  await type(page, "#cap", "0");
  await expect(page.locator("#cap-note")).toContainText("No tour found is that punctual");
});

test("a tour built by hand lands against the front", async ({ page, open }) => {
  await open();
  await upload(page, "day.csv", TABLE);
  await tool(page, "Details");
  await button(page, "Pick on the map").click();
  const { at } = await shapes(page, "map");
  for (const customer of ["3", "2", "1"]) await page.mouse.click(at(customer).x, at(customer).y);
  const [effort, lateness] = paretour("evaluate - --tour 3,2,1 --json", TABLE).objectives.map((cost) => cost.toFixed(2));
  await expect(page.locator("#hand-note")).toContainText(`Yours: ${effort} min of driving and waiting, ${lateness} min late. Yours is beaten by`);
  await type(page, "#hand", "1, 1, 2");
  await expect(page.locator("#hand-problem")).toContainText("visited twice");
});

test("names stay text everywhere, and a saved result opens again", async ({ page, open }) => {
  await open("#algorithm=spsa&seed=4&evaluations=100000&cooling=0.7&pace=0");
  await upload(page, "<img src=x>.csv", TABLE);
  await expect(page.locator("#notice")).toContainText("<img src=x>");
  await button(page, "Run").click();
  await expect(status(page)).toContainText("Done");
  await tool(page, "Details");
  await expect(page.locator("#stops")).toContainText("<b>");
  expect((await shapes(page, "timeline")).svg).toContain("&lt;b&gt;");
  const [rows, result, table, front] = [await frontRows(page), await saved(page, "front-json"), await saved(page, "instance-csv"), await saved(page, "front-csv")];
  expect(table).toContain(`"'=SUM(A1)"`);
  expect(paretour("convert -", table).customers.map(({ name }) => name)).toEqual(["=SUM(A1)", "<b>", "C"]);
  expect(front).toContain(`${JSON.parse(result).front[0].objectives[0]},`);
  expect(front).not.toMatch(/,"?=/);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#day-plan").getByRole("rowheader", { name: "<b>" })).toBeVisible();
  await expect(page.locator("main img, #day-plan b")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });

  await open("#instance=boiler-service");
  await upload(page, "result.json", result);
  await expect(status(page)).toContainText("Done");
  expect([await frontRows(page), await saved(page, "front-json")]).toEqual([rows, result]);
  await expect(page).toHaveURL(/algorithm=spsa&seed=4&evaluations=100000&cooling=0.7/);
});

test("the template is the built-in example", async ({ page, open }) => {
  await open("#instance=boiler-service");
  await tool(page, "Import");
  const template = (await download(page, button(page, "Table template"))).toString();
  expect(paretour("convert -", template).customers).toEqual((await instance(page)).customers);
});

test("no row of the front's table looks beaten through rounding", async ({ page, open }) => {
  await open("#algorithm=pls&evaluations=1000&pace=0");
  await upload(page, "near-tie.json", read("tests/inputs/near-tie-rounded-in-text.json"));
  await expect(page.locator("#notice")).toContainText("Opened");
  await button(page, "Run").click();
  await expect(page.locator("#front-rows td")).toHaveText(["21.00000", "1.00", "21.00002", "0.00"]);
});

test("a file that looks misread gets a warning with its mend, which the next file does not inherit", async ({ page, open }) => {
  await open();
  await upload(page, "hours.csv", read("tests/inputs/decimal-hours.csv"));
  await expect(page.locator("#doubts")).toContainText("look like hours");
  await button(page, "Read them as hours").click();
  await expect(page.locator("#doubts")).toBeHidden();
  expect(JSON.parse(await saved(page, "instance-json")).customers[0].window).toEqual([540, 660]);
  await upload(page, "minutes.csv", "name,lat,lon,open,close\nDepot,52,0,0,\nA,52,0.1,60,120");
  await expect(page.locator("#notice")).toContainText("minutes");
  expect(JSON.parse(await saved(page, "instance-json")).customers[0].window).toEqual([60, 120]);
});
