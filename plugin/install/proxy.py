"""Hand QGIS's proxy to pip."""

from __future__ import annotations

from urllib.parse import quote, urlsplit

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy


def proxy_variables() -> dict[str, str]:
    """Variables keep the password out of the log and the list of processes. pip finds the system's proxy itself."""
    network = QgsNetworkAccessManager.instance()
    proxy = network.fallbackProxy()
    if not proxy.hostName():
        return {}
    scheme = "socks5h" if proxy.type() == QNetworkProxy.ProxyType.Socks5Proxy else "http"
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    port = f":{proxy.port()}" if proxy.port() else ""
    address = f"{scheme}://{login}{proxy.hostName()}{port}"
    variables = {"http_proxy": address, "https_proxy": address}
    if direct := [urlsplit(url).hostname or url for url in network.noProxyList() if url]:
        variables["no_proxy"] = ",".join(direct)
    return {**variables, **{name.upper(): value for name, value in variables.items()}}
