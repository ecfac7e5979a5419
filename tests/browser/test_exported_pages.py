import pytest

from tests.support import slow
from treeloc_teach.course import main

pytestmark = slow


@pytest.mark.parametrize("width", [375, 1280])
def test_the_pages_show_from_disk_and_fetch_nothing(page, tmp_path, width):
    page.set_viewport_size({"width": width, "height": 720})
    assert main(["export", str(tmp_path)]) == 0
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto((tmp_path / "index.html").as_uri())
    for chapter in page.locator(".contents a").all():
        chapter.click()
        page.wait_for_function("document.querySelector('.turn') && document.readyState === 'complete'")
        assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0)"), page.url
        assert not page.evaluate("document.documentElement.scrollWidth > innerWidth"), page.url
        page.get_by_role("link", name="Contents").click()
        page.wait_for_url("**/index.html")
    assert [url for url in fetched if not url.startswith((tmp_path.as_uri(), "data:"))] == []
