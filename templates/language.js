// Starts the page in Thai for a reader who is likely to want that.
{
  for (const choice of document.querySelectorAll("input")) {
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
