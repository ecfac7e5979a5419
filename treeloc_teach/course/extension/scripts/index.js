// The little that JupyterLab asks of a module-federation container, so that the extension needs no build.
// This folder must not be called "static": JupyterLab tells browsers to keep such a folder's files for a year.
(() => {
  const here = document.currentScript.src;
  let shared;

  const ours = (name) => import(new URL(name, here));

  async function jupyters(name) {
    const [version] = Object.values(shared[`@jupyterlab/${name}`]);
    const load = await version.get();
    return load();
  }

  async function get() {
    const [talks, stills, labs] = await Promise.all(["talks.js", "stills.js", "labs.js"].map(ours));
    const [rendermime, notebook, services] = await Promise.all(["rendermime", "notebook", "services"].map(jupyters));
    const plugins = [
      { id: "treeloc-teach:talks", autoStart: true, activate: talks.activate },
      { id: "treeloc-teach:stills", autoStart: true, ...stills.plugin(rendermime) },
      { id: "treeloc-teach:labs", autoStart: true, ...labs.plugin(notebook, services) },
    ];
    return () => ({ __esModule: true, default: plugins });
  }

  function init(scope) {
    shared = scope;
  }

  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB["treeloc-teach"] = { init, get };
})();
