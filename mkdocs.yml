site_name: ChangeScope
strict: true
# The manual ships in the plugin and opens from the disk, so it needs plain file names, no search and no network.
use_directory_urls: false
plugins: []
theme:
  name: readthedocs
  highlightjs: false
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
nav:
  - index.md
  - install.md
  - tutorial.md
  - finding-images.md
  - samples.md
  - models.md
  - networks.md
  - classical.md
  - report.md
  - history.md
  - monitoring.md
  - processing.md
  - command-line.md
  - python.md
  - formats.md
  - no-data.md
  - products.md
  - benchmark.md
  - performance.md
  - troubleshooting.md
  - architecture.md
  - publishing.md
