"""QGIS's proxy settings, in the form that pip follows."""

from __future__ import annotations

from urllib.parse import quote, urlsplit

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy


def proxy_variables() -> dict[str, str]:
    """Ask on the main thread. With no proxy in QGIS this is empty.

    pip then follows a proxy that the system names by its address, but not a proxy script (PAC).
    Variables keep the password off the command line, which other users of the computer can read.
    """
    manager = QgsNetworkAccessManager.instance()
    proxy = manager.fallbackProxy()
    kinds = QNetworkProxy.ProxyType
    if not proxy.hostName() or proxy.type() in (kinds.NoProxy, kinds.FtpCachingProxy):
        return {}
    scheme = "socks5h" if proxy.type() == kinds.Socks5Proxy else "http"
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    port = f":{proxy.port()}" if proxy.port() else ""
    address = f"{scheme}://{login}{proxy.hostName().rpartition('://')[2].rstrip('/')}{port}"
    direct = [urlsplit(url if "//" in url else f"//{url}").hostname for url in manager.noProxyList()]
    found = {"http_proxy": address, "https_proxy": address, "no_proxy": ",".join(filter(None, direct))}
    return {name: text for name, text in found.items() if text}
