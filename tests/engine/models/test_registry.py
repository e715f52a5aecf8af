import subprocess
import sys

import pytest
from changescope.engine import InputError
from changescope.engine.jobs.detection import Method
from changescope.engine.models.registry import create


def test_the_registry_lists_every_model_without_loading_numpy_or_torch():
    code = "import sys, changescope.engine.models.registry as r; print(*r.MODELS, {'numpy', 'torch'} & {*sys.modules})"
    listed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert listed.split() == [
        *(
            "quick",
            "deep",
            "globalmind",
            "glaformer",
            "cdformer",
            "chmffn",
            "cva",
            "sam",
            "irmad",
            "isfa",
            "pca-kmeans",
        ),
        "set()",
    ]


@pytest.mark.parametrize(
    ("method", "message"),
    [
        (Method("forest"), 'no model "forest"'),
        (Method("quick", "huge"), 'preset cannot be "huge"'),
        (Method("quick", options={"layers": 2}), 'no option "layers"'),
        (Method("cdformer", options={"steps": "many"}), 'steps cannot be "many"'),
    ],
)
def test_a_wrong_choice_is_named(method, message):
    with pytest.raises(InputError, match=message):
        create(method)
