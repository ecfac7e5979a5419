// Coming back to a lab. A notebook is saved with a picture of each lab as its reader left it, and when it is opened,
// each lab that its kernel still holds is made live again.

// As in treeloc_teach_saving.py.
const WIDGET_VIEW = "application/vnd.jupyter.widget-view+json";
const LAB_MARK = "treeloc_teach_lab";
const LAB_MODEL = "treeloc_teach_model";

const SHARPNESS = 1.5; // as in drawing/still.py

// The labs among these cells' outputs, each with the id of its widget.
function labsIn(cells) {
  const labs = [];
  for (const cell of cells) {
    if (cell?.type !== "code" || cell.isDisposed) continue;
    cell.sharedModel.getOutputs().forEach((output, index) => {
      const id = output.data?.[WIDGET_VIEW]?.model_id ?? output.metadata?.[LAB_MODEL];
      if (id && output.metadata?.[LAB_MARK]) labs.push({ cell, index, output, id });
    });
  }
  return labs;
}

// A PNG, because an untrusted notebook hides SVG.
async function toPng({ svg, width, height }) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = width * SHARPNESS;
  canvas.height = height * SHARPNESS;
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/png").split(",")[1];
}

function putPicture({ cell, index, output }, still) {
  const outputs = cell.sharedModel.getOutputs();
  outputs[index] = {
    ...output,
    data: { ...output.data, "image/png": still.png, "text/plain": still.text },
    metadata: { ...output.metadata, "image/png": { width: still.width, alt: still.alt } },
  };
  // Silently, or the live lab would be built anew under the reader's hand.
  cell.sharedModel.updateOutputs(0, outputs.length, outputs, "silent-change");
}

// Python sends a still whenever the reader rests. Drawing it would hold up the next move, so that waits for a save.
function keepPictures(context) {
  const { sessionContext } = context;
  const stills = new Map();

  sessionContext.iopubMessage.connect((_, { content, parent_header }) => {
    const still = content.data?.content?.treeloc_teach_still;
    if (!still) return;
    // Of several people in a shared notebook, only the one who moved last may write the picture.
    if (parent_header.session === sessionContext.session.kernel.clientId) stills.set(content.comm_id, still);
    else stills.delete(content.comm_id);
  });

  async function draw() {
    if (!stills.size) return;
    for (const still of stills.values()) {
      still.png ??= await toPng(still).catch(console.warn); // the other labs are still drawn
    }
    for (const lab of labsIn(context.model.cells)) {
      const still = stills.get(lab.id);
      if (still?.png && still.png !== lab.output.data["image/png"]) putPicture(lab, still);
    }
  }

  let drawing = Promise.resolve();
  function drawInTurn() {
    drawing = drawing.then(draw).catch(console.warn); // nothing may stop a save
    return drawing;
  }

  // JupyterLab has no hook that a save waits for.
  for (const name of ["save", "saveAs"]) {
    const save = context[name].bind(context);
    context[name] = (...options) => drawInTurn().then(() => save(...options));
  }
  context.model.contentChanged.connect(drawInTurn); // with jupyter-collaboration, the server saves after any change
}

// The reader may have moved since the last save, so this sends what a lab does when they rest.
function askForStill(kernel, id, KernelMessage) {
  const content = { comm_id: id, data: { method: "custom", content: { command: "Send still" } } };
  const message = { msgType: "comm_msg", channel: "shell", session: kernel.clientId, content };
  kernel.sendShellMessage(KernelMessage.createMessage(message));
}

// Gives a view to each lab that this notebook's own kernel holds, and takes it from any other.
async function matchViews(context, cells, KernelMessage) {
  const { sessionContext } = context;
  const asked = new Set(labsIn(cells).map((lab) => lab.id));
  if (!asked.size) return;
  await sessionContext.ready;
  const kernel = sessionContext.session?.kernel;
  // This fails if the kernel stops before it answers.
  const reply = await kernel?.requestCommInfo({ target_name: "jupyter.widget" }).catch(() => null);
  const widgets = reply?.content.comms ?? {};
  for (const { cell, index, output, id } of labsIn(cells)) {
    if (!asked.has(id)) continue;
    const isLive = Object.hasOwn(widgets, id);
    if (isLive) askForStill(kernel, id, KernelMessage);
    const hasView = WIDGET_VIEW in output.data;
    if (hasView === isLive) continue;
    const data = { ...output.data };
    if (isLive) data[WIDGET_VIEW] = { version_major: 2, version_minor: 0, model_id: id };
    else delete data[WIDGET_VIEW];
    const wasDirty = context.model.dirty;
    cell.outputs.set(index, { ...output, data });
    context.model.dirty = wasDirty;
  }
}

export function plugin({ INotebookTracker }, { KernelMessage }) {
  async function watch(context) {
    await context.ready;
    const { cells } = context.model;
    keepPictures(context);
    matchViews(context, [...cells], KernelMessage);
    // Cells also arrive by pasting, and by reloading from the disk.
    cells.changed.connect((_, change) => matchViews(context, change.newValues, KernelMessage));
  }

  function activate(_, notebooks) {
    const watched = new WeakSet(); // two views of one notebook share a context
    notebooks.widgetAdded.connect((_, { context }) => {
      if (watched.has(context)) return;
      watched.add(context);
      watch(context);
    });
  }

  return { requires: [INotebookTracker], activate };
}
