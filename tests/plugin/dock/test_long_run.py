import re
from dataclasses import replace

import pytest
from changescope.plugin.dock import long_run
from driving import choose, click, wait_until


@pytest.mark.slow
def test_a_long_run_is_announced_before_it_starts_and_the_cascade_is_offered(desk, monkeypatch):
    notice, estimate, session = desk.dock.running.long_run, desk.controllers.estimate, desk.session
    session.update(resources=replace(session.settings.resources, device="cpu"))
    desk.open_images()
    desk.open_samples()
    choose(desk.dock.model.model, "CDFormer")
    session.update(method=replace(session.settings.method, options={"steps": 1_000_000}))
    wait_until(notice.isVisible)
    assert re.fullmatch(r"On the CPU this run will take about [\d.,]+ (min|h)\.", notice.text.text())
    assert not notice.cascade.isVisible()  # it would not shorten the training

    monkeypatch.setattr(long_run, "_LONG", 0)
    session.update(method=replace(session.settings.method, preset="paper", options={"steps": 1}))
    assert not notice.isVisible()  # the time of other settings is never shown
    wait_until(notice.isVisible)
    click(notice.cascade)
    assert session.settings.cascade and "up to about" in notice.text.text()

    choose(desk.dock.model.model, "Quick")
    assert not notice.isVisible() and estimate.worker.worker is None
