// Starts the page in Thai for a reader who is likely to want that.
{
  for (const choice of document.querySelectorAll("body > input")) {
    choice.addEventListener("change", () => {
      document.documentElement.lang = choice.id;
    });
  }
  /** @type {boolean} */
  const listsThai = navigator.languages.some((name) => /^th(-|$)/i.test(name));
  /** @type {boolean} */
  const isInThailand = Intl.DateTimeFormat().resolvedOptions().timeZone === "Asia/Bangkok";
  if (listsThai || isInThailand) document.getElementById("th")?.click();
}

// The buttons. They stay hidden when scripts are off.
{
  document.documentElement.classList.add("has-scripts");

  /**
   * @param {Element} input the box that holds the failing input
   * @returns {Promise<boolean>} whether it was copied
   */
  const copy = async (input) => {
    try {
      await navigator.clipboard.writeText(input.textContent ?? "");
      return true;
    } catch {
      // Some browsers refuse the clipboard to a local file, but can still copy a selection.
      getSelection()?.selectAllChildren(input);
      return document.execCommand("copy");
    }
  };

  /**
   * @param {string} name the file's name
   * @param {BlobPart} contents
   * @returns {void}
   */
  const save = (name, contents) => {
    const link = document.createElement("a");
    // Some browsers on phones add ".txt" to the name of a file that has no type.
    link.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
  };

  document.addEventListener("click", async (event) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    if (!button) return;
    const { name, bytes } = button.dataset;
    const input = button.closest(".failure")?.querySelector(".input");
    const report = button.closest("details");
    if (name && bytes) {
      // The page holds this file in Base64.
      save(name, Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0)));
    } else if (name && input) {
      save(name, input.textContent ?? "");
    } else if (input) {
      button.classList.toggle("done", await copy(input));
    } else if (report) {
      report.open = false;
      report.scrollIntoView({ block: "nearest" });
    }
  });
}

// In a class, the browser's Back closes the report that was opened last.
// Each step of the history has the lines that are open, and those that were open one step before.
{
  /** @returns {HTMLDetailsElement[]} */
  const lines = () => [...document.querySelectorAll("details")].filter((line) => line.matches(".student"));
  /** @returns {number[]} */
  const openLines = () => lines().flatMap((line, index) => (line.open ? [index] : []));
  /** @type {number[]} the open lines of the present step */
  let open = [];

  /**
   * @param {Event} event
   * @returns {void}
   */
  const remember = (event) => {
    if (!(event.target instanceof Element && event.target.matches(".student"))) return;
    const before = open;
    open = openLines();
    if (open.length > before.length) {
      history.replaceState({ ...history.state, open: before }, "");
      history.pushState({ open, before }, "");
    } else if (open.length < before.length && history.state?.before?.join() === open.join()) {
      history.back();
    } else {
      history.replaceState({ ...history.state, open }, "");
    }
  };
  // This event does not rise to the document, so it is caught on its way down.
  document.addEventListener("toggle", remember, true);

  addEventListener("popstate", (event) => {
    // A link to a line of a source makes a step with no state, and closes nothing.
    if (!event.state) return history.replaceState({ open }, "");
    open = event.state.open;
    for (const [index, line] of lines().entries()) line.open = open.includes(index);
  });
}
