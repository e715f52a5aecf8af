"""The panel downloads the real weights from a server of the test's own, which QGIS knows as its proxy."""

import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from changescope.engine.models.networks import weights
from changescope.engine.models.registry import MODELS
from driving import choose, click, wait_until
from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy


@pytest.fixture(autouse=True)
def fresh_profile():
    """Unlike the installer's tests, these need a Python that has the packages."""


@pytest.fixture
def hub(encoder_weights, no_encoder_weights, monkeypatch):
    """Serves half of the file, and the rest once `go_on` is set."""
    content = encoder_weights.read_bytes()

    class Handler(BaseHTTPRequestHandler):
        def do_HEAD(self):
            server.asked.append(self.path)
            self.send_response(200 if self.path.endswith(weights.FILE) else 404)
            for name, value in (("X-Repo-Commit", weights.REVISION), ("ETag", weights.SHA256)):
                self.send_header(name, value)
            self.send_header("Content-Length", len(content) if self.path.endswith(weights.FILE) else 0)
            self.end_headers()

        def do_GET(self):
            self.do_HEAD()
            if self.path.endswith(weights.FILE):
                self.wfile.write(content[: len(content) // 2])
                server.go_on.wait(60)
                self.wfile.write(content[len(content) // 2 :])

    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    server.asked, server.go_on, server.handle_error = [], threading.Event(), lambda *_: None
    threading.Thread(target=server.serve_forever, daemon=True).start()
    for name in ("no_proxy", "NO_PROXY", "HF_HUB_OFFLINE"):
        monkeypatch.delenv(name, raising=False)
    server.url = f"http://127.0.0.1:{server.server_port}"
    monkeypatch.setenv("HF_ENDPOINT", server.url)
    network = QgsNetworkAccessManager.instance()
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", server.server_port)
    network.setFallbackProxyAndExcludes(proxy, [], [])
    yield server
    network.setFallbackProxyAndExcludes(QNetworkProxy(), [], [])
    server.go_on.set()
    server.shutdown()


@pytest.mark.slow
def test_the_panel_states_the_terms_and_downloads_with_progress_cancel_and_the_proxy(desk, hub, monkeypatch):
    monkeypatch.setitem(MODELS, "cdformer", replace(MODELS["cdformer"], encoder=True))
    card, foot = desk.dock.model.encoder, desk.dock.running
    assert not card.isVisible()
    choose(desk.dock.model.model, "CDFormer")
    assert "88 MB" in card.text.text() and "Apache 2.0" in card.text.text()
    assert hub.asked == []

    click(card.download)
    wait_until(lambda: 30 < foot.bar.value() <= 50 or not desk.session.runner.busy)
    click(foot.cancel)
    desk.wait()
    assert card.isVisible() and not weights.has_weights()

    hub.go_on.set()
    click(card.download)
    desk.wait()
    assert desk.message == "The pretrained encoder is ready."
    assert weights.is_genuine(weights.weights_path()) and not card.isVisible()
    # Only a proxy is asked for a whole address.
    assert f"{hub.url}/facebook/dinov2-small/resolve/{weights.REVISION}/model.safetensors" in hub.asked
