"""An invented class for sheet 1, and the files in which Canvas and Moodle would deliver its work."""

import json
import zipfile
from copy import deepcopy

from tests.homework.answers import MODELS
from treeloc_teach.homework.setting import CHECK

PROOF = "Each price is counted twice, as a<b and b>c show. Café. <script>alert(1)</script>"


def code(source):
    return {"cell_type": "code", "source": source, "metadata": {}, "outputs": [], "execution_count": None}


def answered(release, proof="", **changes):
    """The sheet with its model answers. One that is given as None stays blank."""
    notebook = json.loads(release.read_bytes())
    for cell in notebook["cells"]:
        call = CHECK.search("".join(cell["source"]))
        if call and (answer := changes.get(call[1], MODELS[call[1]])):
            cell["source"] = f"from treeloc_teach.exercises import check\n\n{answer}\n\n{call[0]}"
    if proof:
        notebook["cells"][-1]["source"] = proof
    return notebook


def place_of(notebook, text):
    return next(place for place, cell in enumerate(notebook["cells"]) if text in "".join(cell["source"]))


def saved(notebook, encoding="utf-8"):
    return json.dumps(notebook, ensure_ascii=False).encode(encoding, errors="replace")


def mangled(release):
    """Right answers in a file that has had every harmless accident."""
    noisy = "import logging, warnings\nlogging.warning('first')\n" + MODELS["H1A"].replace(
        "    return", "    warnings.warn('hm')\n    logging.warning('hm')\n    return"
    )
    notebook = answered(release, H1A=noisy, H1B="def rising_price():\n    return helper()")
    cells = notebook["cells"]
    cells.insert(place_of(notebook, "def rising_price"), code(MODELS["H1B"].replace("rising_price", "helper")))
    cells.insert(place_of(notebook, "def place_cameras"), deepcopy(cells[place_of(notebook, "def place_cameras")]))
    cells.insert(place_of(notebook, "marks for H1A"), deepcopy(cells[place_of(notebook, "marks for H1A")]))
    del cells[place_of(notebook, "marks for H1C")]
    cells.insert(1, code("# café\n1 / 0"))
    cells.insert(1, code("exit()"))
    notebook["metadata"]["kernelspec"] = {"name": "conda-env-mine", "display_name": "Mine", "language": "python"}
    return saved(notebook, "cp1252")


def a_class(release, other_release):
    """From a name to the file's name, its content, and the marks that it deserves. None is a blank in the table."""
    wrong = "def bad_bargains():\n    return [4, 9, 5, 3]"
    endless = "def place_cameras(arcs, depth, cost):\n    while True:\n        pass"
    greedy = "def bad_bargains():\n    return len(bytearray(3 * 10**9)) and [2, 7, 6]"
    crashing = "def rising_price():\n    import os\n    os._exit(1)"
    stuck = answered(release, H1C=endless)
    stuck["cells"].insert(1, code("import itertools\nsum(itertools.repeat(0))"))  # deaf to any interrupt
    deleted = answered(release, H1C="def place_cameras(:")
    del deleted["cells"][place_of(deleted, "def rising_price")]
    return {
        "Perfect": ("sheet1.ipynb", saved(answered(release, PROOF)), [4, 4, 7, None]),
        "Partial": ("sheet1.ipynb", saved(answered(release, H1A=wrong, H1B=None)), [0, 0, 7, 0]),
        "Blank": ("sheet1.ipynb", release.read_bytes(), [0, 0, 0, 0]),
        "=Mängled <b>": ("my work (2).ipynb.txt", mangled(release), [4, 4, 7, 0]),
        "Endless": ("sheet1.ipynb", saved(stuck), [4, 4, 0, 0]),
        "Crashing": ("sheet1.ipynb", saved(answered(release, H1A=greedy, H1B=crashing)), [0, 0, 7, 0]),
        "Deleted": ("sheet1.ipynb", saved(deleted), [4, 0, 0, 0]),
        "Cut short": ("sheet1.ipynb", release.read_bytes()[:900], [None] * 4),
        "Wrong sheet": ("sheet1.ipynb", other_release.read_bytes(), [None] * 4),
        "Printed": ("sheet1.pdf", b"%PDF-1.4 \xff\x81", [None] * 4),
    }


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def canvas_name(name, number, file):
    return f"{''.join(filter(str.isalnum, name.lower()))}_{number}_{9000 + number}_{file}"


def moodle_name(name, number, file):
    return f"{name}_{number}_assignsubmission_file/{file}"


def canvas_grades(numbers):
    rows = [f'"Student, {number}",{number},s{number},A,3.00,' for number in numbers]
    heading = "Student,ID,SIS Login ID,Section,Sheet 10 (76),Sheet 1: covering (77)"
    return "\r\n".join([heading, ",,,,,Manual Posting", "    Points Possible,,,,5.00,20.00", *rows, ""]).encode()


def moodle_grades(numbers):
    rows = [f'Teilnehmer/in{number},Jörg,j@example.org,Abgegeben,,"100,00",Ja,-,-,' for number in numbers]
    heading = "ID,Name,E-Mail,Status,Bewertung,Bestwertung,Änderbar,Zuletzt (Abgabe),Zuletzt (Bewertung),Kommentar"
    return "\r\n".join([heading, *rows, ""]).encode("utf-8-sig")
