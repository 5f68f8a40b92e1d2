import io

import pytest
from PIL import Image

from infrastructure import pictures
from tests.support.photos import heic, photo


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (path := tmp_path / "picture").write_bytes(content)
        return path

    return save


def encoded(picture, format):
    content = io.BytesIO()
    picture.save(content, format)
    return content.getvalue()


@pytest.mark.parametrize(
    ("file", "media_type"),
    [
        (photo(orientation=6), "image/jpeg"),
        (photo(format="PNG", orientation=6), "image/png"),
        (heic(), "image/heic"),
    ],
)
def test_a_photo_is_turned_upright_once_and_loses_its_metadata(saved, file, media_type):
    path = saved(file.read())
    assert pictures.inspect(path) == media_type
    for content in pictures.reduce(path):
        picture = Image.open(io.BytesIO(content))
        assert (picture.format, picture.size, dict(picture.getexif())) == ("JPEG", (80, 120), {})
        # A quarter turn clockwise brings the red left half to the top.
        assert picture.getpixel((40, 20)) == pytest.approx((255, 0, 0), abs=40)
        assert picture.getpixel((40, 100)) == pytest.approx((0, 0, 255), abs=40)


def test_even_pure_noise_is_made_small_enough_for_a_report(saved):
    noise = saved(encoded(Image.effect_noise((2100, 1400), 120), "JPEG"))
    display, small = pictures.reduce(noise)
    assert Image.open(io.BytesIO(display)).size == (2000, 1333)
    assert len(small) <= 120_000


def test_what_is_transparent_comes_out_white(saved):
    display, _small = pictures.reduce(saved(encoded(Image.new("RGBA", (9, 9)), "PNG")))
    assert Image.open(io.BytesIO(display)).getpixel((4, 4)) == (255, 255, 255)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: encoded(Image.new("L", (9, 9)), "GIF"), "not a JPEG, PNG or HEIC"),
        (lambda: photo(size=(900, 900)).read()[:-2000], "cut short"),
        (lambda: heic().read()[:-40], "cut short"),
        (lambda: encoded(Image.new("1", (9000, 8000)), "PNG"), "9000 × 8000 pixels"),
    ],
)
def test_an_unusable_picture_is_refused_with_the_cause(saved, make, cause):
    with pytest.raises(pictures.UnreadablePicture, match=cause):
        pictures.inspect(saved(make()))
