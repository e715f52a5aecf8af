# shellcheck shell=bash
# The two ways in which the scripts start pytest, with the first python on PATH and a virtual display.
screen="-screen 0 1600x1200x24"

pytest_in_one_process() {
    xvfb-run -a -s "$screen" python -m pytest "$@"
}

# Each process gets a display of its own, because the keyboard focus and the clipboard belong to the display.
# It also gets one thread, because the thread pools of torch and OpenBLAS are far slower when they share cores.
pytest_on_every_core() {
    local count
    count=$(OMP_NUM_THREADS='' nproc)
    OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 python -m pytest --dist loadfile \
        --tx "$((count > 8 ? 8 : count))*popen//python=xvfb-run -a -s '$screen' python" "$@"
}
