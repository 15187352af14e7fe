// Says so when the explorer cannot start. It is a classic script in old syntax, so that it runs where the rest cannot.
(function () {
  /**
   * @param {string} id of the notice
   * @param {string} detail
   */
  function show(id, detail) {
    var notice = document.getElementById(id);
    if (!notice) return;
    notice.hidden = false;
    var place = notice.querySelector("span");
    if (place) place.textContent = detail;
  }

  /**
   * Only the first reason is given, since later ones follow from it.
   * @param {string} id
   * @param {string} detail
   */
  function refuse(id, detail) {
    var loading = document.getElementById("loading");
    if (!loading || loading.hidden || !document.documentElement.hasAttribute("data-loading")) return;
    loading.hidden = true;
    show(id, detail);
  }

  /** @param {string} message */
  function explain(message) {
    if (/CSP|Content.Security|unsafe-eval/i.test(message)) refuse("forbidden", "It has to allow WebAssembly: script-src 'wasm-unsafe-eval'.");
    else refuse("unsupported", "It said: " + message);
  }

  if (document.styleSheets.length === 0) show("forbidden", "It has to allow the page's styles: style-src 'unsafe-inline'.");
  document.addEventListener("securitypolicyviolation", function (event) {
    if (event.effectiveDirective === "worker-src") show("forbidden", "Long curves will stall the page until it allows workers: worker-src blob:.");
  });
  if (typeof WebAssembly !== "object" || typeof HTMLDialogElement !== "function") refuse("unsupported", "");
  window.addEventListener(
    "error",
    function (event) {
      if (event.target instanceof HTMLScriptElement) refuse("unbuilt", "");
      else explain(event.message);
    },
    true,
  );
  window.addEventListener("unhandledrejection", function (event) {
    explain(String(event.reason));
  });
})();
