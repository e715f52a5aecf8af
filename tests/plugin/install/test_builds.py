import pytest
from changescope.engine.doctor.hardware import NvidiaCard
from changescope.plugin.install.builds import choose_build
from changescope.plugin.install.host import Host
from changescope.plugin.install.order import Order
from changescope.plugin.install.pip import pip_arguments
from changescope.plugin.install.standalone import conda_packages


@pytest.mark.parametrize(
    ("system", "machine", "python", "card", "name", "index"),
    [
        ("win32", "AMD64", 12, None, "CPU", ""),
        ("linux", "x86_64", 12, None, "CPU", "cpu"),
        ("darwin", "arm64", 12, None, "Apple silicon", ""),
        ("darwin", "x86_64", 9, None, "CPU", ""),
        ("win32", "AMD64", 12, NvidiaCard("RTX 4060", 581, 8.9), "NVIDIA CUDA 13.0", "cu130"),
        ("win32", "AMD64", 12, NvidiaCard("RTX 4060", 552, 8.9), "NVIDIA CUDA 12.6", "cu126"),
        ("win32", "AMD64", 12, NvidiaCard("GTX 1060", 581, 6.1), "NVIDIA CUDA 12.6", "cu126"),
        ("win32", "AMD64", 9, NvidiaCard("RTX 5070", 581, 12.0), "NVIDIA CUDA 12.8", "cu128"),
        ("linux", "x86_64", 12, NvidiaCard("GTX 760", 470, 0.0), "CPU", "cpu"),
    ],
)
def test_the_build_suits_the_machine(system, machine, python, card, name, index):
    build = choose_build(Host(system, machine, version=(3, python)), card)
    assert (build.name, build.index.rpartition("/")[2]) == (name, index)


@pytest.mark.parametrize(
    ("python", "card", "requirement"),
    [
        (12, NvidiaCard("RTX 5070", 581, 12.0), "torch==2.13.0+cu130"),
        (12, NvidiaCard("RTX 5070", 576, 12.0), "torch==2.11.0+cu128"),
        (9, NvidiaCard("RTX 5070", 581, 12.0), "torch==2.8.0+cu128"),
        (12, NvidiaCard("GTX 1060", 581, 6.1), "torch==2.13.0+cu126"),
        (9, NvidiaCard("GTX 1060", 581, 6.1), "torch==2.8.0+cu126"),
    ],
)
def test_each_cuda_build_is_pinned_to_a_release_that_has_it(python, card, requirement):
    host = Host("win32", "AMD64", version=(3, python))
    assert requirement in pip_arguments(Order(choose_build(host, card)), "", host)


def test_a_self_contained_environment_leaves_only_a_cuda_build_to_pip():
    def has_torch(host, card):
        return any(name.startswith("pytorch") for name in conda_packages(Order(choose_build(host, card)), host))

    assert has_torch(Host("darwin", "arm64"), None) and has_torch(Host("win32", "AMD64"), None)
    assert not has_torch(Host("win32", "AMD64"), NvidiaCard("RTX 4060", 581, 8.9))


def test_pip_keeps_its_own_sources_and_its_tls_checks():
    build = choose_build(Host("linux"), None)
    usual = pip_arguments(Order(build), "global.index-url='https://mirror.example.org'")
    assert usual[usual.index("--extra-index-url") + 1] == build.index
    assert not {"--index-url", "--trusted-host", "--isolated"} & set(usual)
    assert build.index not in pip_arguments(Order(build), ":env:.find-links='wheels'")
    assert not any("torch" in argument for argument in pip_arguments(Order(None, ("scipy",)), ""))


def test_the_library_of_the_encoder_comes_with_pytorch_unless_a_folder_of_wheels_lacks_it(tmp_path):
    def asked(order):
        return any(argument.startswith("transformers") for argument in pip_arguments(order, ""))

    build = choose_build(Host("linux"), None)
    assert asked(Order(build))
    assert not asked(Order(None, ("scipy",)))
    assert not asked(Order(build, wheels=str(tmp_path)))
    (tmp_path / "transformers-5.0.0-py3-none-any.whl").touch()
    assert asked(Order(build, wheels=str(tmp_path)))
