"""Files as backdrops, and coordinate systems. Places on earth are checked against pyproj."""

import io
import struct
import zlib
from concurrent.futures import CancelledError
from dataclasses import replace

import ezdxf
import numpy as np
import pypdfium2
import pytest
import rasterio
import shapely
from pyproj import CRS, Geod, Transformer

import trasse
from trasse.exchange.backdrops import pixels, systems, with_backdrops
from trasse.model.backdrop import Backdrop, BackdropKind, Caption, placed
from trasse.model.elements import Node, Trench
from trasse.model.errors import InputError
from trasse.model.project import Project

pytestmark = pytest.mark.filterwarnings("ignore::rasterio.errors.NotGeoreferencedWarning")
UTM = "EPSG:25832"


def picture(path, bands=None, **options):
    bands = np.full((3, 20, 40), 200, np.uint8) if bands is None else bands
    count, height, width = bands.shape
    shape = {"count": count, "height": height, "width": width, "dtype": bands.dtype}
    with rasterio.open(path, "w", **shape, **options) as file:
        file.write(bands)
    return path


def only(path, project=None, **options):
    (backdrop,) = with_backdrops(project or Project(), path, **options).backdrops
    return backdrop


def bands_of(backdrop):
    with rasterio.open(io.BytesIO(backdrop.data)) as file:
        return file.read()


def box_of(backdrop):
    return [*backdrop.corners().min(axis=0), *backdrop.corners().max(axis=0)]


def to(source, target, x, y):
    return Transformer.from_crs(source, target, always_xy=True).transform(x, y)


def test_a_plain_picture_is_kept_as_it_is_and_has_no_scale_until_it_gets_one(tmp_path):
    backdrop = only(picture(tmp_path / "Plan.JPG", driver="JPEG"))
    assert backdrop.data == (tmp_path / "Plan.JPG").read_bytes()
    assert (backdrop.name, backdrop.to_scale, len(backdrop.shapes())) == ("Plan", False, 0)
    left, right = map(tuple, backdrop.corners()[:2])
    scaled = backdrop.scaled(left, right, 120).moved(left, (1000, 500))
    assert scaled.to_scale
    assert box_of(scaled) == pytest.approx([1000, 440, 1120, 500])


@pytest.mark.parametrize("suffix", [".pgw", ".PGW", ".pngw", ".wld"])
def test_a_world_file_names_the_middle_of_the_first_pixel(tmp_path, suffix):
    (tmp_path / f"a{suffix}").write_text("0,5\r\n0\r\n0\r\n-0,5\r\n500000,25\r\n5699999,75\r\n")
    (tmp_path / "a.prj").write_text(CRS(UTM).to_wkt("WKT1_ESRI"))
    project = with_backdrops(Project(), picture(tmp_path / "a.png"))
    assert project.settings.crs == UTM
    assert box_of(project.backdrops[0]) == pytest.approx(
        [500000, 5699990, 500020, 5700000], abs=1e-6
    )


@pytest.mark.parametrize("pixel_deg", [1e-6, 2e-3])
def test_a_geotiff_in_degrees_lies_right_to_a_pixel_however_large(tmp_path, pixel_deg):
    bands = np.zeros((3, 400, 400), np.uint8)
    bands[0, 20:23, 370:373] = 255
    by_pixel = rasterio.Affine(pixel_deg, 0, 10, 0, -pixel_deg, 52)
    path = picture(tmp_path / "a.tif", bands, crs="EPSG:4326", transform=by_pixel)
    project = with_backdrops(Project(), path)
    assert project.settings.crs == UTM
    red = bands_of(project.backdrops[0])[0]
    row, column = np.argwhere(red > 100).mean(axis=0) + 0.5
    found = placed(project.backdrops[0].placement, np.array([column, row]) / red.shape[::-1])
    true = to("EPSG:4326", UTM, 10 + 371.5 * pixel_deg, 52 - 21.5 * pixel_deg)
    assert found == pytest.approx(true, abs=0.5 * pixel_deg * 111_000)


def test_a_large_picture_is_scaled_down_and_keeps_its_place(tmp_path, monkeypatch):
    monkeypatch.setattr(pixels, "KEPT_PIXELS", 300)
    bands = np.tile(np.array([1000, 1000, 3000, 1000], np.uint16), (1, 20, 11))[..., :41]
    by_pixel = rasterio.Affine(1, 0, 500000, 0, -1, 5700000)
    backdrop = only(picture(tmp_path / "a.tif", bands, crs=UTM, transform=by_pixel))
    assert bands_of(backdrop).shape == (3, 10, 20)
    assert bands_of(backdrop).mean() == pytest.approx(255 / 4, abs=1)
    assert box_of(backdrop) == [500000, 5699980, 500040, 5700000]


def test_reading_tells_its_progress_and_can_be_cancelled(tmp_path):
    path, shares = picture(tmp_path / "a.tif", np.zeros((1, 3000, 2000), np.uint8)), []

    def give_up_soon(share):
        shares.append(share)
        if share:
            raise CancelledError

    with pytest.raises(CancelledError):
        only(path, progress=give_up_soon)
    assert 0 == shares[0] < shares[1] < 1


def test_a_page_of_a_pdf(tmp_path):
    document = pypdfium2.PdfDocument.new()
    document.new_page(72, 72)
    document.new_page(144, 72)
    document.save(tmp_path / "site.pdf")
    backdrop = only(tmp_path / "site.pdf", page=2)
    assert (backdrop.name, backdrop.to_scale) == ("site, page 2", False)
    assert bands_of(backdrop).shape[1:] == pytest.approx((300, 600), abs=1)
    with pytest.raises(InputError, match="has no page 3"):
        only(tmp_path / "site.pdf", page=3)


def test_a_dxf_in_millimetres_with_blocks_and_texts(tmp_path):
    document = ezdxf.new(units=4)
    house, street = document.blocks.new("house"), document.blocks.new("street")
    house.add_lwpolyline([(0, 0), (10000, 0), (10000, 5000), (0, 5000)], close=True)
    house.add_text("Müllerstraße 3", height=1000).set_placement((1000, 0))
    street.add_blockref("house", (20000, 0))
    document.layers.add("old").off()
    space = document.modelspace()
    space.add_blockref("street", (100000, 0), {"rotation": 90, "xscale": 2, "yscale": 2})
    space.add_blockref("house", (0, 0), {"layer": "old"})
    space.add_mtext("a\\Pb", {"insert": (0, 10000), "char_height": 3000})
    space.add_hatch().paths.add_polyline_path([(0, 0), (3000, 0), (3000, 4000)])
    document.saveas(tmp_path / "site.dxf")
    backdrop = only(tmp_path / "site.dxf")
    outline, hatch = backdrop.shapes()
    assert outline.bounds == pytest.approx((90, 40, 100, 60))
    assert (outline.area, hatch.length) == pytest.approx((200, 12))
    name, first, second = backdrop.captions()
    assert (name.words, name[:4]) == ("Müllerstraße 3", pytest.approx((100, 42, 2, 90)))
    assert (first.y_m, second.y_m) == pytest.approx((7, 2))


def test_blocks_without_end_are_refused(tmp_path):
    document = ezdxf.new()
    document.blocks.new("a").add_blockref("a", (0, 0))
    document.modelspace().add_blockref("a", (0, 0))
    document.saveas(tmp_path / "a.dxf")
    with pytest.raises(InputError, match=r"a\.dxf.*holds itself"):
        only(tmp_path / "a.dxf")


def test_a_gis_layer_is_brought_into_the_projects_system(tmp_path):
    line = '{"type": "LineString", "coordinates": [[9, 52], [9.01, 52]]}'
    features = f'"features": [{{"type": "Feature", "geometry": {line}}}]'
    (tmp_path / "streets.geojson").write_text(f'{{"type": "FeatureCollection", {features}}}')
    backdrop = only(tmp_path / "streets.geojson", Project().with_settings(crs="EPSG:4647"))
    (street,) = backdrop.shapes()
    assert street.coords[0][0] == pytest.approx(32_500_000, abs=1e-3)
    assert street.length == pytest.approx(0.9996 * Geod(ellps="GRS80").inv(9, 52, 9.01, 52)[2])
    with pytest.raises(InputError, match=r"streets\.geojson: lengths .* would be wrong"):
        only(tmp_path / "streets.geojson", Project().with_settings(crs="EPSG:25835"))


def huge_png():
    chunks = (b"IHDR" + struct.pack(">IIBBBBB", 50000, 50000, 8, 0, 0, 0, 0), b"IDAT", b"IEND")
    packed = (struct.pack(">I", len(c) - 4) + c + struct.pack(">I", zlib.crc32(c)) for c in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(packed)


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.tif", b'<VRTDataset rasterXSize="1" rasterYSize="1"/>', "no PNG, JPEG or TIFF"),
        ("a.png", huge_png(), "50,000 × 50,000 pixels"),
        ("a.png", b"\x89PNG broken", "cannot be read"),
        ("a.pdf", b"%PDF-1.4", "no PDF"),
        ("a.dwg", b"AC1032", "ends in"),
    ],
    ids=["disguised", "huge", "broken", "pdf", "unknown"],
)
def test_bad_files_are_refused_by_name(tmp_path, name, data, cause):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(InputError, match=f"{name}.*{cause}"):
        only(tmp_path / name)


@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.tif"])
def test_a_picture_that_is_cut_short_is_refused(tmp_path, name):
    path = picture(
        tmp_path / name, np.random.default_rng(0).integers(0, 255, (3, 60, 60), np.uint8)
    )
    path.write_bytes(path.read_bytes()[:-600])
    with pytest.raises(InputError, match=f"{name} cannot be read"):
        only(path)


def test_a_bad_world_file_is_not_passed_over(tmp_path):
    (tmp_path / "a.pgw").write_text("1\n0\n0\n-1\n500000\n")
    with pytest.raises(InputError, match=r"a\.pgw must hold six numbers"):
        only(picture(tmp_path / "a.png"))


def test_damaged_data_count_as_empty():
    backdrop = Backdrop("x", BackdropKind.DRAWING, b"\x01\x07", texts=b'[[1, "a"]]')
    assert (len(backdrop.shapes()), backdrop.captions(), len(backdrop.corners())) == (0, [], 0)


@pytest.fixture
def site(tmp_path):
    (tmp_path / "a.pgw").write_text("1 0 0 -1 700000.5 5699999.5")
    nodes = [Node("A", 700000, 5700000, 12), Node("B", 700100, 5700000)]
    trench = Trench("T", "A", "B", length_m=150, bend_points=((700050, 5700040),))
    text = Caption(700000, 5700000, 2, 0, 0, "A")
    drawing = Backdrop.of_shapes("d", [shapely.Point(0, 0)], [text._replace(x_m=0, y_m=0)])
    project = Project(backdrops=(drawing.moved((0, 0), text[:2]),)).with_elements([*nodes, trench])
    return with_backdrops(project, picture(tmp_path / "a.png"))


def test_a_converted_project_keeps_its_place_on_earth_and_is_saved(site, tmp_path):
    project = systems.converted_project(systems.assigned(site, UTM), "EPSG:25833")
    drawing, photo = project.backdrops
    true = pytest.approx(to(UTM, "EPSG:25833", 700000, 5700000), abs=1e-3)
    assert project.nodes["A"].point == drawing.shapes()[0].coords[0] == true
    assert (drawing.captions()[0][:2], tuple(photo.corners()[0])) == (true, true)
    assert drawing.captions()[0].turn_deg == pytest.approx(-6 * np.sin(np.radians(51.4)), abs=0.01)
    trench = project.trenches["T"]
    assert trench.bend_points[0] == pytest.approx(to(UTM, "EPSG:25833", 700050, 5700040), abs=1e-3)
    assert (trench.length_m, project.nodes["A"].z_m) == (150, 12)
    trasse.save(project, tmp_path / "p.trasse")
    assert trasse.load(tmp_path / "p.trasse") == project


@pytest.mark.parametrize("name", ["EPSG:3857", "EPSG:4326", "EPSG:2263", "EPSG:5703", "EPSG:1"])
def test_only_systems_with_true_metres_are_taken(site, name):
    for change in (systems.assigned, systems.converted_project):
        for project in (site, replace(site, nodes={}, trenches={}, backdrops=())):
            with pytest.raises(InputError):
                change(project.with_settings(crs=UTM), name)
