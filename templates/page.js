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

// The buttons that copy and save a failing input. They stay hidden when scripts are off.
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
   * @param {Element} input the box that holds the failing input
   * @returns {void}
   */
  const save = (input) => {
    const link = document.createElement("a");
    // Some browsers on phones add ".txt" to the name of a file that has no type.
    const file = new Blob([input.textContent ?? ""], { type: "application/octet-stream" });
    link.href = URL.createObjectURL(file);
    link.download = "failing.in";
    link.click();
  };

  document.addEventListener("click", async (event) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    const input = button?.closest(".failure")?.querySelector(".input");
    if (!button || !input) return;
    if (button.classList.contains("save")) save(input);
    else button.classList.toggle("done", await copy(input));
  });
}
