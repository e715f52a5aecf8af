"""Servers that page, stall, refuse, sign or mislead."""

import itertools
import re
import shutil
import subprocess
import threading
from collections import Counter
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from changescope.engine import InputError, fetch
from changescope.engine.catalogue import access
from changescope.engine.cli.main import main
from osgeo import gdal
from stac import Server, searchable, stac_server, tile
from synthetic import landscape, read_raster, write_raster

GROUND = landscape(4, 128, 128).astype(int)
YEAR = ("2024-01-01", "2024-12-31")


def is_right(path):
    return np.array_equal(np.rint(read_raster(path)[:4] * 10000), GROUND[:, 20:40, 10:50])


def before(server, answer):
    """Ask `answer` first, and then whatever the server answered so far."""
    rest = server.answer
    server.answer = lambda request: answer(request) or rest(request)


@pytest.fixture
def first(server):
    return tile(server, "2024-03-01", GROUND)


@pytest.fixture
def get(server, area, tmp_path):
    return lambda **options: fetch(area, *YEAR, **{"catalog": server.url, "out": tmp_path / "out"} | options)


def dated(first, day, **changes):
    return first | {"id": str(day), "properties": {"datetime": f"{day}T10:00:00Z"}} | changes


@pytest.mark.slow
def test_every_page_of_a_real_server_is_read(first, get, tmp_path):
    days = [datetime(2024, 1, 1).date() + timedelta(n) for n in range(105)]
    with stac_server(tmp_path, [dated(first, day) for day in days]) as catalog:
        report = get(catalog=catalog, dates=["2024-04-14"]).report
    assert [own["date"] for own in report["dates"]] == list(map(str, days))


def test_a_next_link_is_merged_into_the_request_and_a_loop_of_them_ends(server, first, get):
    link = {"rel": "next", "href": "search", "method": "POST", "merge": True, "body": {"p": 2}, "headers": {"X-P": "2"}}

    def answer(request):
        second = request.body.get("p") == 2 and "bbox" in request.body and request.headers["X-P"] == "2"
        page = {"features": [dated(first, "2024-03-02") if second else first], "links": [link]}
        return (200, page) if request.route == "/search" else None

    server.answer = answer
    assert list(get().files) == ["2024-03-01", "2024-03-02"]


def test_a_server_that_searches_only_by_get(server, first, get):
    searchable(server, [first])
    before(server, lambda request: request.command == "POST" and (405, {}))
    assert is_right(get().files["2024-03-01"])
    assert any(request.query.startswith("bbox=15.00") for request in server.requests)


@pytest.mark.parametrize("status", [429, 503])
def test_a_busy_server_is_asked_again(server, first, get, status):
    searchable(server, [first])
    asked = Counter()

    def answer(request):
        key = (request.command, request.route, request.headers["Range"])
        asked[key] += 1
        return asked[key] <= 2 and (status, {}, {"Retry-After": "0"})

    before(server, answer)
    assert is_right(get().files["2024-03-01"])


@pytest.mark.slow
def test_an_outage_keeps_finished_images_and_the_next_run_goes_on(server, first, get, tmp_path):
    searchable(server, [first, tile(server, "2024-04-01", GROUND)])
    working = server.answer
    before(server, lambda request: request.route.endswith("04-01/red.tif") and (502, {}))
    with pytest.raises(InputError, match=r"127.0.0.1 is busy or out of order \(HTTP 502\)"):
        get()
    assert sorted(file.name for file in (tmp_path / "out").iterdir()) == ["2024-03-01.tif", "fetch.json"]
    server.answer = working
    again = get()
    assert again.report["downloaded"] == ["2024-04-01"] and all(map(is_right, again.files.values()))


def test_ctrl_c_leaves_no_half_image(server, first, get, tmp_path):
    searchable(server, [first, tile(server, "2024-04-01", GROUND)])
    stalled = threading.Event()
    before(server, lambda request: request.route.endswith("04-01/red.tif") and not stalled.wait(30) and (500, {}))

    def interrupt(event):
        if "S2_2024-04-01/red.tif" in server.files_asked_for():
            stalled.set()
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        get(progress=interrupt)
    assert sorted(file.name for file in (tmp_path / "out").iterdir()) == ["2024-03-01.tif", "fetch.json"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kept", "cause"), [(None, r"does not give out .*red.tif \(HTTP 404\)"), (20000, "is damaged")]
)
def test_one_bad_file_costs_only_its_date(server, first, get, kept, cause):
    searchable(server, [first, tile(server, "2024-04-01", GROUND)])
    file = server.folder / "S2_2024-03-01/red.tif"
    file.write_bytes(file.read_bytes()[:kept]) if kept else file.unlink()
    result = get()
    assert list(result.files) == ["2024-04-01"] and re.search(
        f"2024-03-01 was left.*{cause}", *result.report["warnings"]
    )
    with pytest.raises(InputError, match=cause):
        get(take="pair")


def test_a_token_is_renewed_when_it_is_about_to_expire_or_is_refused(server, get, monkeypatch):
    monkeypatch.setattr(access, "_AZURE", re.compile(rf"{server.url}/(account)/(container)/"))
    searchable(server, [tile(server, f"2024-0{m}-01", GROUND, name=f"account/container/{m}") for m in (3, 4)])
    numbers, valid = itertools.count(), set()

    def answer(request):
        if request.route == "/api/sas/v1/token/account/container":
            token = f"sig={next(numbers)}"
            valid.add(token)
            expiry = datetime.now(timezone.utc) + timedelta(seconds=30 if token == "sig=0" else 3600)
            return 200, {"token": token, "msft:expiry": f"{expiry:%Y-%m-%dT%H:%M:%SZ}"}
        if request.route.endswith("4/red.tif"):
            valid.discard("sig=1")
        return request.route.endswith(".tif") and request.query not in valid and (403, {})

    before(server, answer)
    files = get().files
    assert len(files) == 2 and all(map(is_right, files.values()))
    assert len({request.route for request in server.requests if request.query == "sig=0"}) == 1 and next(numbers) < 8


def test_searches_and_files_go_through_the_proxy(server, first, get, monkeypatch):
    with Server(server.folder) as proxy:
        searchable(proxy, [first])
        for name, value in (("http_proxy", proxy.url), ("no_proxy", "")):
            monkeypatch.setenv(name, value)
            monkeypatch.setenv(name.upper(), value)
        assert is_right(get().files["2024-03-01"])
    assert not server.requests and all(request.path.startswith(server.url) for request in proxy.requests)


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the certificate")
def test_https_needs_a_trusted_certificate(server, get, tmp_path, monkeypatch):
    certificate = tmp_path / "own.pem"
    request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=loopback -addext subjectAltName=IP:127.0.0.1".split()  # noqa: SIM905
    subprocess.run(["openssl", *request, "-out", certificate, "-keyout", tmp_path / "own.key"], check=True)
    with Server(server.folder, certificate) as secure:
        catalog = searchable(secure, [tile(secure, "2024-03-01", GROUND)])
        with pytest.raises(InputError, match=r"certificate of 127\.0\.0\.1 is not trusted"):
            get(catalog=catalog)
        monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(certificate))
        assert is_right(get(catalog=catalog).files["2024-03-01"])


def test_landsat_in_the_requester_pays_bucket_needs_consent_and_keys(server, get, monkeypatch):
    own = tile(server, "2024-03-01", GROUND, name="usgs-landsat/scene")
    for asset in own["assets"].values():
        asset.update({"href": asset["href"].replace(f"{server.url}/", "s3://"), "storage:requester_pays": True})
    searchable(server, [own])
    settings = {"S3_ENDPOINT": server.url[7:], "HTTPS": "NO", "VIRTUAL_HOSTING": "FALSE"}
    for name, value in (settings | {"ACCESS_KEY_ID": "made-up", "SECRET_ACCESS_KEY": "made-up"}).items():
        monkeypatch.setenv(f"AWS_{name}", value)
    with pytest.raises(InputError, match=r"Amazon charges.*Planetary Computer"):
        get()
    assert not server.files_asked_for()
    monkeypatch.setenv("AWS_REQUEST_PAYER", "requester")
    assert is_right(get().files["2024-03-01"]) and server.requests[-1].headers["x-amz-request-payer"] == "requester"


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ((200, b"<html>Please log in</html>"), "does not answer as a STAC API does"),
        ((200, {"features": [{"id": 3}, "text"]}), "does not answer as a STAC API does"),
        ((404, b""), "does not answer as a STAC API does"),
        ((401, {"description": "No key\n\x1b[2J"}), "refused the request (HTTP 401 No key [2J)"),
        ((504, b""), "busy or out of order (HTTP 504)"),
    ],
)
def test_a_server_that_is_no_catalogue_gets_one_line(server, tmp_path, capsys, answer, cause):
    server.answer = lambda _: answer
    flags = ["--area", "-15.1,45,-15,45.1", "--from", "2024-01-01", "--catalog", server.url]
    assert main(["fetch", *flags, "--out", str(tmp_path / "out")]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line and not (tmp_path / "out").exists()


def test_a_server_without_ranges_is_named(server, get):
    searchable(server, [tile(server, "2024-03-01", np.tile(GROUND, (1, 4, 4)))])
    server.ranges = False
    with pytest.raises(InputError, match="cannot send parts of a file"):
        get()


@pytest.mark.parametrize("form", ["file://{}", "{}", "/vsisubfile/0,{}", "vrt://{}", "GTIFF_DIR:1:{}", "C:{}"])
def test_a_reply_cannot_name_a_local_file_to_read(server, first, get, tmp_path, form):
    private = write_raster(tmp_path / "private.tif", GROUND[0].astype(np.uint16))
    first["assets"]["red"]["href"] = form.format(private)
    first["links"] = [{"rel": "self", "href": f"file://{tmp_path}/item.json"}]
    searchable(server, [first])
    with pytest.raises(InputError, match=r"not on the web|HTTP 404"):
        get()
    assert not list(tmp_path.glob("out/*.tif"))


@pytest.mark.parametrize("trick", ["vrt", "overview", "redirect"])
def test_nor_can_a_file_on_the_server(server, first, get, tmp_path, trick):
    private, served = (
        write_raster(tmp_path / "private.tif", GROUND[0].astype(np.uint16)),
        server.folder / "S2_2024-03-01/red.tif",
    )
    searchable(server, [first])
    if trick == "vrt":
        served.write_text(gdal.Translate("", private, format="VRT").GetMetadata("xml:VRT")[0])
    elif trick == "overview":
        gdal.Open(write_raster(served, GROUND[0].astype(np.uint16)), gdal.GA_Update).SetMetadataItem(
            "OVERVIEW_FILE", private, "OVERVIEWS"
        )
    else:
        before(server, lambda request: "red" in request.route and (302, b"", {"Location": f"file://{private}"}))
    with pytest.raises(InputError):
        get()
    assert not list(tmp_path.glob("out/*.tif"))


def test_a_reply_cannot_name_a_file_to_write(server, first, get, tmp_path):
    first["assets"] = {f"../../{key}": asset for key, asset in first["assets"].items() if key != "scl"}
    searchable(server, [first | {"id": "../../escaped", "collection": "../up"}])
    existing = set(tmp_path.rglob("*"))
    assert is_right(get(out=tmp_path / "a/b/out").files["2024-03-01"])
    assert {path.name for path in set(tmp_path.rglob("*")) - existing} == {
        "a",
        "b",
        "out",
        "2024-03-01.tif",
        "fetch.json",
    }


def test_a_next_link_to_a_local_file_is_not_followed(server, first, get, tmp_path):
    server.answer = lambda _: (200, {"features": [first], "links": [{"rel": "next", "href": f"file://{tmp_path}/a"}]})
    with pytest.raises(InputError, match="continues its answer at another address"):
        get()
