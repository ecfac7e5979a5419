// JupyterLab shows a PNG with no text description, and white in the dark theme. This mends both for the course's own.

// White becomes the dark theme's paper, and turning the hues back keeps each colour's meaning.
const STYLE = `[data-jp-theme-light="false"] .tl-still { filter: invert(0.933) hue-rotate(180deg); }`;

export function plugin({ IRenderMimeRegistry, RenderedImage, imageRendererFactory }) {
  class Still extends RenderedImage {
    async render(model) {
      await super.render(model);
      const { treeloc_teach_still: isOurs, "image/png": png } = model.metadata;
      if (isOurs) Object.assign(this.node.querySelector("img"), { alt: png.alt, className: "tl-still" });
    }
  }

  function activate(_, registry) {
    document.head.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
    registry.addFactory({
      ...imageRendererFactory,
      mimeTypes: ["image/png"],
      createRenderer: (options) => new Still(options),
    });
  }

  return { requires: [IRenderMimeRegistry], activate };
}
