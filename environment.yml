name: treeloc-teach
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.11
  - beautifulsoup4>=4.12
  - ipywidgets>=8.1
  - jupyterlab>=4.4
  - jupyterlab-deck>=0.2
  - matplotlib>=3.9
  - nbconvert>=7.16
  - nbval>=0.11
  - networkx>=3.4
  - numpy>=2.0
  - scipy>=1.14
  - pip
  - pip:
      - math-core>=0.9,<0.10
      - -e .
