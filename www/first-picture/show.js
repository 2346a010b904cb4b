// Shows the first picture, which is that of a first visit. Wherever the app might open on something else, it stays hidden.
{
  const hasStoredWork = () => {
    try {
      const keys = [...Object.keys(localStorage), ...Object.keys(sessionStorage)];
      return keys.some((key) => key.startsWith("paretour."));
    } catch {
      // Storage is forbidden, to the app as well.
      return false;
    }
  };
  const hasLink = location.search !== "" || location.hash !== "";
  const isCourse = document.querySelector("#lessons[data-course]") !== null;
  // The picture's few words are English.
  const isEnglish = !/^(de|es)\b/.test(navigator.language);
  if (!hasLink && !isCourse && isEnglish && !hasStoredWork()) document.getElementById("first-picture")?.removeAttribute("hidden");
}
