"""The one widget behind every lab. It draws frames in the browser, and sends back what the reader does."""

import anywidget
import traitlets

from .front_end import script, style


class Canvas(anywidget.AnyWidget):
    _esm = script()
    _css = style()
    frame = traitlets.Dict().tag(sync=True)

    def close(self) -> None:
        if self.comm:
            self.layout.close()
        super().close()
