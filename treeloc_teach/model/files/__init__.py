"""Networks as CSV files: a table of arcs, and one of nodes."""

from .reading import read_network
from .sources import Upload
from .storing import save_files
from .writing import encoded, network_texts, table_text, write_network

__all__ = ["Upload", "encoded", "network_texts", "read_network", "save_files", "table_text", "write_network"]
