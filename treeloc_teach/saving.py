"""The save hook and the server extension of `treeloc_teach_saving`, for configs that name them in the package."""

from treeloc_teach_saving import _jupyter_server_extension_points, _load_jupyter_server_extension, before_save

__all__ = ["_jupyter_server_extension_points", "_load_jupyter_server_extension", "before_save"]
