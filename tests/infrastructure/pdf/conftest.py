import pikepdf
import pytest


@pytest.fixture(scope="session")
def make_pdf(tmp_path_factory):
    """Each page is a dict of its entries; `content` is a stream's bytes, or a list of them."""

    def make(*pages, name="drawing.pdf", **saving):
        pdf = pikepdf.new()
        font = {"/Type": pikepdf.Name.Font, "/Subtype": pikepdf.Name.Type1}
        font["/BaseFont"] = pikepdf.Name.Helvetica
        for entries in pages:
            page = pdf.add_blank_page(page_size=(842, 595)).obj
            page.Resources = {"/Font": {"/F": font}}
            for key, value in entries.items():
                if key != "content":
                    page[f"/{key}"] = value
                elif isinstance(value, list):
                    page.Contents = [pdf.make_stream(part) for part in value]
                else:
                    page.Contents = pdf.make_stream(value)
        path = tmp_path_factory.mktemp("pdf") / name
        pdf.save(path, **saving)
        return path

    return make
