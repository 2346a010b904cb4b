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
  if (!hasLink && !isCourse && !hasStoredWork()) document.getElementById("first-picture")?.removeAttribute("hidden");
}
