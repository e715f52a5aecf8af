import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from changescope.plugin.processing.algorithm import WORKERS
from changescope.plugin.processing.provider import ChangeScopeProvider
from deliveries import band_file_pair
from desktop import PATH, qgis_program
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsRasterLayer,
    QgsVectorLayer,
)
from stac import Server, keep_on_loopback, searchable, tile
from synthetic import box, read_raster, tiny_pair, write_features, write_raster
from texts import ROOT
from timeline import EVENTS, SINCE, clearing_samples, true_dates, write_series


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.errors = []

    def reportError(self, error, fatalError=False):  # noqa: N802, N803
        self.errors.append(error)


@pytest.fixture(scope="module", autouse=True)
def provider(qgis_app):
    provider = ChangeScopeProvider()
    QgsApplication.processingRegistry().addProvider(provider)
    yield provider
    QgsApplication.processingRegistry().removeProvider(provider)


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return tiny_pair(tmp_path_factory.mktemp("pair"), size=64)


@pytest.fixture(scope="module")
def inputs(pair):
    return {"BEFORE": str(pair.before), "AFTER": str(pair.after), "SAMPLES": str(pair.samples)}


@pytest.fixture(scope="module")
def command_line_run(pair, tmp_path_factory):
    out = tmp_path_factory.mktemp("cli")
    arguments = ["detect", pair.before, pair.after, "--samples", pair.samples, "--out", out]
    subprocess.run([Path(sys.executable).with_name("changescope"), *arguments], check=True)
    return out


def attempt(name, parameters, context=None, feedback=None):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"changescope:{name}")
    context, feedback = context or QgsProcessingContext(), feedback or Feedback()
    results, _ = algorithm.run(parameters, context, feedback)
    return results, feedback.errors


def run(name, parameters, context=None):
    results, errors = attempt(name, parameters, context)
    assert errors == []
    return results


def qgis_process(home, *arguments):
    """QGIS's own program, in a new profile that has only this plugin."""
    profile = home / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "python" / "plugins" / "changescope").symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    for name in ("QGIS3.ini", "QGIS4.ini"):
        (profile / "QGIS" / name).write_text("[PythonPlugins]\nchangescope=true\n")
    variables = {"QGIS_CUSTOM_CONFIG_PATH": str(home), "QT_QPA_PLATFORM": "offscreen", "PATH": PATH}
    command = [qgis_program("qgis_process"), "run", *arguments]
    return subprocess.run(command, env={**os.environ, **variables}, capture_output=True, text=True, cwd=home)


@pytest.mark.slow
def test_qgis_process_writes_the_same_map_as_the_command_line(inputs, command_line_run, tmp_path):
    given = {**inputs, "CLASS_FIELD": "class", "MODEL": "quick", "OUTPUT": "map.tif"}
    done = qgis_process(tmp_path, "changescope:detectchange", "--", *(f"{key}={value}" for key, value in given.items()))
    assert done.returncode == 0, done.stderr
    for ours, theirs in (("map.tif", "change.tif"), ("map_run/probability.tif", "probability.tif")):
        assert np.array_equal(read_raster(tmp_path / ours), read_raster(command_line_run / theirs))


@pytest.mark.slow
def test_qgis_process_compares_models_given_by_name(inputs, tmp_path):
    given = {**inputs, "MODELS": "cva,sam", "OUTPUT": tmp_path / "out"}
    done = qgis_process(
        tmp_path, "changescope:comparemodels", "--", *(f"{key}={value}" for key, value in given.items())
    )
    assert done.returncode == 0, done.stderr
    assert [row["model"] for row in json.loads((tmp_path / "out/comparison.json").read_text())["models"]] == [
        "cva",
        "sam",
    ]


@pytest.mark.slow
def test_selected_and_unsaved_samples_are_used(inputs, pair, project, tmp_path):
    layer = QgsVectorLayer(str(pair.samples)).materialize(QgsFeatureRequest())
    project.addMapLayer(layer)
    features = list(layer.getFeatures())
    layer.startEditing()
    layer.deleteFeature(features[0].id())
    layer.addFeature(QgsFeature(features[0]))
    layer.selectByIds([feature.id() for feature in layer.getFeatures() if feature.id() != features[-1].id()])
    context, output = QgsProcessingContext(), str(tmp_path / "map.tif")
    context.setProject(project)
    chosen = {
        "SAMPLES": QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True),
        "MODEL": "cva",
        "OUTPUT": output,
    }
    results = run("detectchange", {**inputs, **chosen}, context)
    counts = json.loads(Path(results["RUN"], "report.json").read_text())["samples"]
    assert (counts["changed"]["samples"], counts["unchanged"]["samples"]) == (4, 7)
    layer.rollBack()


@pytest.mark.slow
def test_a_saved_model_of_the_modeller_chains_the_algorithms(inputs, pair, tmp_path):
    given, earlier = (
        QgsProcessingModelChildParameterSource.fromStaticValue,
        QgsProcessingModelChildParameterSource.fromChildOutput,
    )
    steps = {
        "detectchange": {key: given(value) for key, value in {**inputs, "MODEL": "cva"}.items()},
        "applymodel": {
            **{key: given(inputs[key]) for key in ("BEFORE", "AFTER")},
            "MODEL_FILE": earlier("detectchange", "MODEL_FILE"),
        },
        "finishmap": {"RUN": earlier("applymodel", "RUN"), "MIN_AREA_HA": given(0.05)},
        "assessmap": {"RUN": earlier("finishmap", "RUN"), "REFERENCE": given(str(pair.reference))},
    }
    model = QgsProcessingModelAlgorithm()
    for name, sources in steps.items():
        step = QgsProcessingModelChildAlgorithm(f"changescope:{name}")
        step.setChildId(name)
        for key, source in sources.items():
            step.addParameterSources(key, [source])
        model.addChildAlgorithm(step)
    model.toFile(str(tmp_path / "chain.model3"))
    saved, feedback = QgsProcessingModelAlgorithm(), Feedback()
    saved.fromFile(str(tmp_path / "chain.model3"))
    results = saved.run({}, QgsProcessingContext(), feedback)[0]
    assert feedback.errors == []
    results = results["CHILD_RESULTS"]
    assert np.array_equal(read_raster(results["applymodel"]["OUTPUT"]), read_raster(results["detectchange"]["OUTPUT"]))
    agreement = (read_raster(results["finishmap"]["OUTPUT"]).squeeze() == pair.truth).mean()
    assert agreement > 0.9
    assert results["assessmap"]["OVERALL"] == pytest.approx(agreement, abs=0.01)


def answer(path, pair):
    """A layer of points, with unsaved answers from the true map."""
    layer, truth = QgsVectorLayer(path), QgsRasterLayer(str(pair.reference))
    layer.startEditing()
    for point in layer.getFeatures():
        assert not point["class"]
        changed = truth.dataProvider().sample(point.geometry().asPoint(), 1)[0]
        layer.changeAttributeValue(point.id(), layer.fields().indexOf("class"), "changed" if changed else "unchanged")
    return layer


@pytest.mark.slow
def test_answered_suggestions_join_the_samples(inputs, pair, command_line_run):
    points = run("suggestsamples", {"RUN": str(command_line_run), "COUNT": 3, "OUTPUT": "TEMPORARY_OUTPUT"})["OUTPUT"]
    more = {"MORE_SAMPLES": answer(points, pair), "MODEL": "cva", "OUTPUT": "TEMPORARY_OUTPUT"}
    counts = json.loads(Path(run("detectchange", {**inputs, **more})["RUN"], "report.json").read_text())["samples"]
    assert counts["changed"]["samples"] + counts["unchanged"]["samples"] == 12 + 3


@pytest.mark.slow
def test_answered_check_points_give_an_interval_that_holds_the_true_area(pair, command_line_run):
    shared = {"RUN": str(command_line_run), "OUTPUT": "TEMPORARY_OUTPUT"}
    points = answer(run("drawcheckpoints", {**shared, "COUNT": 200})["OUTPUT"], pair)
    assert points.featureCount() == 200
    results = run("assessmap", {**shared, "REFERENCE": points})
    pixel_ha = QgsRasterLayer(str(pair.reference)).rasterUnitsPerPixelX() ** 2 / 1e4
    assert results["CHANGED_HA_LOW"] < pair.truth.sum() * pixel_ha < results["CHANGED_HA_HIGH"]


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"CLASS_FIELD": "colour"}, "colour"),
        ({"MODEL": "forest"}, 'no model "forest"'),
        ({"AFTER_MASK": "gone.tif"}, '"gone.tif" cannot be opened'),
        ({"OUTPUT": "map.png"}, "End its name with .tif"),
        ({"OUTPUT": "before.tif"}, "is an input"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(wrong, message, inputs, pair, monkeypatch):
    folder = Path(pair.before).parent
    monkeypatch.chdir(folder)
    earlier = {path: path.read_bytes() for path in folder.iterdir()}
    _, errors = attempt("detectchange", {**inputs, "OUTPUT": "map.tif", **wrong})
    assert len(errors) == 1
    assert message in errors[0]
    assert "\n" not in errors[0].strip()
    assert {path: path.read_bytes() for path in folder.iterdir()} == earlier


@pytest.mark.slow
def test_cancelling_ends_the_worker_and_writes_no_map(inputs, tmp_path):
    feedback, started = Feedback(), []

    def cancel(_):
        started.extend(worker.pid for worker in WORKERS if worker.pid)
        feedback.cancel()

    feedback.progressChanged.connect(cancel)
    results, errors = attempt("detectchange", {**inputs, "OUTPUT": str(tmp_path / "map.tif")}, feedback=feedback)
    assert (results, errors) == ({}, [])
    assert started
    assert not Path(f"/proc/{started[0]}").exists()
    assert not (tmp_path / "map.tif").exists()


def test_the_manual_names_every_algorithm_and_parameter(provider):
    page = (ROOT / "docs" / "processing.md").read_text("utf-8")
    assert len(provider.algorithms()) >= 9
    for algorithm in provider.algorithms():
        assert len(algorithm.shortHelpString().splitlines()) > 1
        parts = [*algorithm.parameterDefinitions(), *algorithm.outputDefinitions()]
        assert [name for name in (algorithm.name(), *(part.name() for part in parts)) if f"`{name}`" not in page] == []


def test_the_encoder_is_installed_from_a_folder(encoder_weights, no_encoder_weights):
    installed = Path(run("installencoder", {"FOLDER": str(encoder_weights.parent)})["WEIGHTS"])
    assert installed.is_relative_to(no_encoder_weights)
    assert installed.stat().st_size == encoder_weights.stat().st_size


@pytest.mark.slow
def test_the_images_may_be_a_products_archive_and_folder(tmp_path):
    before, after, _ = band_file_pair(tmp_path, "landsat")
    parameters = {
        "BEFORE": str(before),
        "AFTER": str(tmp_path / after.stem),
        "MODEL": "cva",
        "OUTPUT": str(tmp_path / "run.tif"),
    }
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("changescope:detectchange")
    assert algorithm.checkParameterValues(parameters, QgsProcessingContext())[0]
    assert not algorithm.checkParameterValues(parameters | {"AFTER": str(tmp_path / "no")}, QgsProcessingContext())[0]
    results = run("detectchange", parameters)
    images = json.loads(Path(results["REPORT"]).with_name("report.json").read_text())["images"]
    assert images["before"]["wavelengths"] == images["after"]["wavelengths"] == [482, 561, 655, 865]


@pytest.mark.slow
def test_an_error_names_the_algorithms_parameters_and_no_flag_of_the_command_line(inputs, pair, tmp_path):
    labels = write_raster(tmp_path / "labels.tif", pair.truth.astype(np.uint8) + 1)
    given = {**inputs, "SAMPLES": None, "MORE_SAMPLES": labels, "OUTPUT": str(tmp_path / "map.tif")}
    _, (error,) = attempt("detectchange", given)
    assert error.endswith('which unchanged ("Values that mean changed", "Values that mean unchanged").')
    results = run("detectchange", {**given, "CHANGED_VALUES": "2", "MODEL": "cva"})
    assert (read_raster(results["OUTPUT"]) == pair.truth).mean() > 0.95


@pytest.mark.slow
def test_fetched_images_are_outputs_for_the_next_step(pair, tmp_path, monkeypatch):
    with Server(tmp_path / "served") as server:
        keep_on_loopback(monkeypatch, server)
        items = [tile(server, day, read_raster(pair.before)) for day in ("2023-05-01", "2023-11-01", "2024-05-03")]
        given = {"FROM": "2023-01-01", "CATALOG": searchable(server, items), "OUTPUT": str(tmp_path / "out")}
        area = write_features(tmp_path / "area.geojson", [(box(10, 20, 30, 10), {})])
        results = run("fetchimages", {**given, "AREA": area, "TAKE": "pair"})
        assert [Path(results[key]).stem for key in ("BEFORE", "AFTER")] == ["2023-05-01", "2024-05-03"]
        assert np.allclose(read_raster(results["AFTER"])[:4], read_raster(pair.before)[:, 20:30, 10:40] / 10000)
        given |= {"EXTENT": "500100,500400,4999700,4999800 [EPSG:32633]", "TO": "2023-12-31", "OUTPUT": "images"}
        done = qgis_process(tmp_path, "changescope:fetchimages", "--", *(f"{key}={given[key]}" for key in given))
        assert sorted(file.stem for file in tmp_path.glob("images/*.tif")) == ["2023-05-01", "2023-11-01"], done.stderr
        assert "either polygons or an extent" in attempt("fetchimages", {**given, "AREA": area})[1][0]


@pytest.mark.slow
def test_a_series_is_monitored_and_updated_in_its_folder(tmp_path, project):
    context = QgsProcessingContext()
    context.setProject(project)
    parameters = {"SINCE": SINCE, "SAMPLES": clearing_samples(tmp_path / "s.geojson"), "OUTPUT": str(tmp_path / "run")}
    counts = []
    for indices in (range(32), range(32, 36)):
        results = run(
            "monitorseries", parameters | {"IMAGES": str(write_series(tmp_path / "images", indices))}, context
        )
        counts.append((results["CONFIRMED"], results["PROVISIONAL"]))
        project.mapLayers() or project.addMapLayer(QgsVectorLayer(results["ALERTS"], "alerts"))
    (layer,) = project.mapLayers().values()
    assert [alert["status"] for alert in layer.getFeatures()] == ["confirmed"] * 2
    assert counts == [(1, 1), (2, 0)]
    assert np.array_equal(read_raster(results["DATE"]), true_dates(EVENTS[:2]))
    assert context.willLoadLayerOnCompletion(results["ALERTS"])
