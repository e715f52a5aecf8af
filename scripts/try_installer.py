"""Install PyTorch for real into a temporary profile, as the panel does, and run the doctor in the result.

Run this with the Python of a QGIS, such as python-qgis-ltr.bat on Windows. It downloads, and opens no window.
"""

import argparse
import importlib.util
import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def main() -> None:
    from qgis.core import QgsApplication

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--self-contained", action="store_true", help="do not try the Python of QGIS first")
    standalone = parser.parse_args().self_contained
    spec = importlib.util.spec_from_file_location("changescope", ROOT / "__init__.py")
    sys.modules["changescope"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["changescope"])
    # A profile's path has a space on the Mac, and the user's name may have any letter.
    profile = Path(tempfile.mkdtemp(prefix="José "))
    application = QgsApplication([], False, str(profile))
    application.initQgis()
    try:
        failed = install_and_examine(standalone)
    finally:
        application.exitQgis()
        shutil.rmtree(profile, ignore_errors=True)
    sys.exit(failed)


def install_and_examine(standalone: bool) -> bool:
    from changescope.engine.doctor.findings import as_text
    from changescope.engine.doctor.hardware import nvidia_card
    from changescope.engine.jobs.doctor import DoctorJob
    from changescope.plugin.bridge.worker import Worker
    from changescope.plugin.install.builds import choose_build
    from changescope.plugin.install.host import Host
    from changescope.plugin.install.installer import install
    from changescope.plugin.install.order import Order
    from changescope.plugin.install.private import PrivateEnvironment
    from changescope.plugin.install.programs import Runner
    from changescope.plugin.install.python import essentials_qgis_lacks

    order = Order(choose_build(Host(), nvidia_card()), essentials_qgis_lacks(), standalone=standalone)
    print(install(order, PrivateEnvironment(), Runner(log=print)))
    with Worker() as worker:
        findings = worker.run("doctor", DoctorJob())["findings"]
    print(as_text(findings))
    return any(finding["status"] == "failed" for finding in findings)


if __name__ == "__main__":
    main()
