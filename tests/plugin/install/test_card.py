import base64
import socket
import sys
from pathlib import Path

import pytest
from changescope.plugin.install.host import Host
from changescope.plugin.install.private import PrivateEnvironment
from changescope.plugin.install.python import has_torch, worker_python
from driving import wait_until
from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import QApplication


def settle(card):
    wait_until(lambda: card.task is None)


@pytest.mark.slow
def test_a_click_installs_what_the_card_announced_and_remove_undoes_it(make_card, wheels, monkeypatch):
    monkeypatch.setenv("PIP_FIND_LINKS", Path(wheels()).as_uri())
    card, root, changes = make_card("torch"), PrivateEnvironment().root, []
    card.changed.connect(lambda: changes.append(worker_python()))
    assert "PyTorch (" in card.status.text()
    assert " MB" in card.status.text()
    assert (root.exists(), has_torch(), worker_python()) == (False, False, str(Host().python()))

    card.install_button.click()
    settle(card)
    assert (card.status.text(), card.install_button.isVisible()) == ("PyTorch is installed.", False)
    assert changes == [str(root / "env1/bin/python")]

    card.remove()
    settle(card)
    assert (list(root.iterdir()), has_torch(), card.install_button.isVisible()) == ([], False, True)


@pytest.mark.slow
def test_a_failed_install_gives_advice_and_a_log_to_copy(make_card, wheels, monkeypatch):
    monkeypatch.setenv("PIP_FORCE_REINSTALL", "1")  # or pip may settle for what QGIS's Python has
    card = make_card("torch")
    card.install(wheels=wheels())
    settle(card)
    assert "A package was not found" in card.outcome.text()
    card.copy_button.click()
    assert "No matching distribution found for scipy" in QApplication.clipboard().text()


@pytest.mark.slow
def test_pip_goes_through_the_proxy_of_qgis_and_cancel_ends_it(make_card, wheels, monkeypatch, tmp_path):
    network = QgsNetworkAccessManager.instance()
    with socket.create_server(("127.0.0.1", 0)) as proxy:
        port = proxy.getsockname()[1]
        monkeypatch.delenv("PIP_NO_INDEX")
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{port}/simple")
        monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))  # so that PyTorch's index is not asked
        setting = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", port, "ana", "p@ss:/word")
        network.setFallbackProxyAndExcludes(setting, [], [])
        card = make_card("torch")
        try:
            card.install_button.click()
        finally:
            network.setFallbackProxyAndExcludes(QNetworkProxy(), [], [])
        proxy.settimeout(120)
        with proxy.accept()[0] as pip:
            pip.settimeout(120)
            request = pip.recv(65536)
            assert request.startswith(f"GET http://127.0.0.1:{port}/simple/".encode())
            assert base64.b64encode(b"ana:p@ss:/word") in request
            card.cancel_button.click()
            settle(card)
            assert pip.recv(1) == b""
    assert "word" not in card.log.toPlainText()
    assert (PrivateEnvironment().folders(), card.install_button.isVisible()) == ([], True)


def test_an_interrupted_install_is_not_used(make_card):
    (PrivateEnvironment().root / "env1" / "bin").mkdir(parents=True)
    assert "interrupted" in make_card("torch").status.text()
    assert worker_python() == str(Host().python())


def test_the_card_says_when_every_model_lacks_something(make_card):
    assert "Every model needs scipy" in make_card("scipy", "torch").status.text()


@pytest.mark.slow
def test_only_a_python_that_can_run_the_engine_is_accepted(make_card, tmp_path):
    card = make_card("torch")
    for wrong, message in (("/bin/false", "is not a Python 3.9"), (tmp_path / "gone", "could not be started")):
        card.use_python(str(wrong))
        settle(card)
        assert message in card.outcome.text()
        assert worker_python() == str(Host().python())
    card.use_python(sys.executable)
    settle(card)
    assert (worker_python(), has_torch(), card.install_button.isVisible()) == (sys.executable, True, False)


@pytest.mark.slow
def test_the_doctor_s_findings_are_shown(make_card):
    card = make_card()
    card.check()
    settle(card)
    assert "[OK] Trial of the default model: kappa" in card.log.toPlainText()
    assert "[OK] Trial of a network" in card.log.toPlainText()
    assert "works" in card.outcome.text()
