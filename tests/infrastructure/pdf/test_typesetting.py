import base64
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO

import pikepdf
import pypdfium2
import pytest
from PIL import Image

from infrastructure.pdf import typesetting
from infrastructure.pdf.typesetting import MissingLibraries, merge, require_libraries, typeset


def texts(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.get_textpage().get_text_range() for page in document]


def styled_by(url):
    return f'<link rel="stylesheet" href="{url}"><p>Report</p>'


@pytest.fixture
def assets(tmp_path):
    (tmp_path / "static/css").mkdir(parents=True)
    (tmp_path / "static/css/print.css").write_text('p::after { content: " styled" }')
    (tmp_path / "outside.css").write_text('p::after { content: " leaked" }')
    (tmp_path / "static/link.css").symlink_to(tmp_path / "outside.css")
    return tmp_path / "static"


def test_a_stylesheet_comes_from_the_assets(assets):
    assert texts(typeset(styled_by("asset:css/print.css"), assets=assets)) == ["Report styled"]


def test_a_missing_stylesheet_is_an_error_not_a_plain_document(assets):
    with pytest.raises(FileNotFoundError, match=r"asset:css/gone\.css"):
        typeset(styled_by("asset:css/gone.css"), assets=assets)


@pytest.mark.parametrize(
    "url",
    [
        "asset:../outside.css",
        "asset:css/%2e%2e/%2e%2e/outside.css",
        "asset:link.css",
        "asset:{folder}/outside.css",
        "file://{folder}/outside.css",
        "{folder}/outside.css",
    ],
)
def test_no_file_outside_the_assets_is_read(assets, url):
    html = styled_by(url.format(folder=assets.parent))
    assert texts(typeset(html, assets=assets)) == ["Report"]


def test_nothing_is_fetched_from_a_server(assets):
    requests = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/a"
        html = f'{styled_by(url)}<img src="{url}"><link rel="attachment" href="{url}">'
        try:
            assert texts(typeset(html, assets=assets)) == ["Report"]
        finally:
            server.shutdown()
    assert requests == []


def test_an_archival_pdf_carries_its_data_image(assets):
    Image.new("RGB", (7, 5), "red").save(png := BytesIO(), "PNG")
    html = f'<img src="data:image/png;base64,{base64.b64encode(png.getvalue()).decode()}">'
    with pikepdf.open(BytesIO(typeset(html, assets=assets, variant="pdf/a-3b"))) as pdf:
        assert [image.Width for image in pdf.pages[0].get_images().values()] == [7]
        assert pdf.open_metadata().pdfa_status == "3B"


def test_merged_batches_are_numbered_through(assets):
    batches = [
        '<title>Report</title><h1>One</h1><p style="break-before: page">Two</p>',
        "<style>@page { size: A4 landscape }</style><h1>Three</h1>",
    ]
    merged = merge((typeset(html, assets=assets) for html in batches), footer="Ø12 <i>")
    assert [text.split("\r\n") for text in texts(merged)] == [
        ["One", "Ø12 <i> · Page 1 of 3"],
        ["Two", "Ø12 <i> · Page 2 of 3"],
        ["Three", "Ø12 <i> · Page 3 of 3"],
    ]
    with pikepdf.open(BytesIO(merged)) as pdf:
        assert pdf.docinfo.Title == "Report"
        assert [item.title for item in pdf.open_outline().root] == ["One", "Three"]


def test_without_a_footer_pages_are_only_joined(assets):
    assert texts(merge([typeset("One", assets=assets)] * 2)) == ["One", "One"]


def test_merging_nothing_is_refused():
    with pytest.raises(ValueError, match="nothing to merge"):
        merge([])


def test_a_missing_library_is_named_with_the_commands_that_install_it(monkeypatch):
    monkeypatch.setattr(typesetting, "_loads", lambda file: "harfbuzz-subset" not in file)
    with pytest.raises(MissingLibraries, match=r"loaded: harfbuzz-subset\.") as missing:
        require_libraries()
    assert "sudo apt-get install -y libpango-1.0-0" in str(missing.value)
    assert "brew install pango" in str(missing.value)


def test_the_slow_libraries_are_not_imported_at_start():
    program = (
        "import sys\n"
        "from infrastructure.pdf import inspection, raster, signing, stamping, typesetting\n"
        "typesetting.require_libraries()\n"
        "print(*{'weasyprint', 'pyhanko', 'pypdfium2', 'django'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program]).strip() == b""
