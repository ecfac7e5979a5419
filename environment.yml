name: treeloc-teach
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.11
  - beautifulsoup4>=4.12
  - ipykernel>=7.4
  - ipywidgets>=8.1
  - jupyterlab>=4.4
  - matplotlib>=3.9
  - nbclient>=0.10
  - nbconvert>=7.16.5
  - nbformat>=5.10
  - networkx>=3.4
  - numpy>=2.0
  - openpyxl>=3.1.2
  - pygments>=2.17
  - scipy>=1.14
  - traitlets>=5.14
  - pip
  - pip:
      - jupyterlab-deck>=0.2
      - math-core>=0.9,<0.10
      - -e .
