# Compiled Hunspell dictionaries are kept here, so that a restart does not compile them again.
ALL-UNNAMED:
  - files:
      - relative_path: etfsr
        relative_to: data
        mode: read_write
