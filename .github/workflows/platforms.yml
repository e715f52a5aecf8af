# The engine's tests and the installer on Windows and macOS. actionlint accepts this file, but it has never run.
name: Windows and macOS

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  PYTHONUTF8: "1"

jobs:
  engine:
    name: Engine, ${{ matrix.system }}
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    defaults:
      run:
        shell: bash -el {0}
    steps:
      # The kept files in tests/formats must arrive byte for byte.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: engine
          create-args: >-
            python=3.12 pip numpy scipy jinja2 requests h5py pytorch=*=cpu*
            gdal=3.12 libgdal-jp2openjpeg libgdal-hdf4 libgdal-hdf5 libgdal-netcdf libgdal-xls
      - run: python -m pip install ".[networks,cluster]" pytest hypothesis
      - name: Put the program beside Python, where the tests look for it
        if: runner.os == 'Windows'
        run: cp "$CONDA_PREFIX/Scripts/changescope.exe" "$CONDA_PREFIX"
      # With "python -m pytest", the checkout's folders would hide installed packages of the same name.
      - run: pytest tests/engine

  installer-on-windows:
    name: Installer, Windows, ${{ matrix.package }} ${{ matrix.option }}
    runs-on: windows-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        package: [qgis-ltr, qgis]
        option: ["", --self-contained]
    steps:
      - uses: actions/checkout@v4
      - run: choco install --yes --no-progress ${{ matrix.package }}
      - name: Install PyTorch from the Python of QGIS, and run the doctor
        run: |
          $python = Get-Item "$env:ProgramFiles\QGIS*\bin\python-qgis*.bat" | Select-Object -First 1
          & $python scripts\try_installer.py ${{ matrix.option }}

  installer-on-macos:
    name: Installer, macOS ${{ matrix.option }}
    runs-on: macos-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        option: ["", --self-contained]
    steps:
      - uses: actions/checkout@v4
      - run: brew install --cask qgis
      - name: Install PyTorch from the Python of QGIS, and run the doctor
        run: |
          bundles=(/Applications/QGIS*.app)
          "${bundles[0]}/Contents/MacOS/python" scripts/try_installer.py ${{ matrix.option }}
