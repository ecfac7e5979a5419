import pytest

from tests.lessons.reading import FOLDER, agree, captions, numbers_in, paragraphs, prose


@pytest.fixture
def says(request):
    """In test_07.py, `says("The best", 7, 13)` checks the numbers of notebook 07's paragraph that begins so.

    A paragraph or caption with a number that no such claim has checked is an error.
    """
    (notebook,) = FOLDER.glob(f"{request.path.stem[-2:]}_*.ipynb")
    unread, wrong = paragraphs(prose(notebook)) + captions(notebook), []

    def claim(opening, *values):
        paragraph = next((text for text in unread if " ".join(text.split()).startswith(opening)), None)
        if paragraph is None:
            wrong.append(f"No paragraph begins: {opening}")
            return
        unread.remove(paragraph)
        if not agree(numbers_in(paragraph), values):
            wrong.append(f"Computed {', '.join(map(str, values))} for: {paragraph}")

    yield claim
    for paragraph in unread:
        if missed := [str(number.value) for number in numbers_in(paragraph) if number.needs_checking]:
            wrong.append(f"Nothing checks {', '.join(missed)} in: {paragraph}")
    assert not wrong, "\n\n".join(wrong)
