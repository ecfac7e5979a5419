"""The service worker that keeps a whole edition of the site in the reader's browser."""

import base64
import hashlib
import json
from collections.abc import Mapping

from .layout import HERE
from .pages import runtime_version

# A wheel is of no use without a connection, and some hosts refuse to serve a .py file.
NOT_KEPT = (".whl", ".py")


def offline_files(files: Mapping[str, bytes]) -> dict[str, bytes]:
    hashes = {name: _integrity(content) for name, content in files.items() if not name.endswith(NOT_KEPT)}
    listed = json.dumps(hashes, indent=1, sort_keys=True)
    edition = hashlib.sha256(listed.encode()).hexdigest()[:12]
    script = (HERE / "offline.js").read_text(encoding="utf-8")
    facts = f'self.edition = "{edition}";\nself.runtime = "{runtime_version(files)}";\nself.files = {listed};\n'
    return {"offline.js": f"{facts}\n{script}".encode()}


def _integrity(content: bytes) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(content).digest()).decode()
