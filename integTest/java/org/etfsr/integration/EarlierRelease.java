package org.etfsr.integration;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The release that an upgrade starts from, built from this repository's history. The build is kept
 * in the build folder, since its commit never changes.
 */
record EarlierRelease(Path folder) {
  private static final String COMMIT = "32e8cba3167092bbf46ba0addc24f2dc1dcd71c0";
  private static final String NAME = "etfsr-0.1.0";

  private static final String BUILD =
      """
      set -o pipefail
      git -C "$repository" cat-file -e "$commit^{commit}" || {
        echo "the upgrade test builds the commit $commit, which this checkout lacks;" \\
          "use a git clone, and run 'git fetch --unshallow' if it is shallow"
        exit 1
      }
      rm -rf source
      mkdir source
      git -C "$repository" archive "$commit" | tar -x -C source
      source/bin/package "-Delasticsearch.version=$version" "-Dmaven.repo.local=$maven"
      tar -xzf source/target/releases/*.tar.gz
      mv source/target/releases/*.zip plugin.zip
      rm -rf source
      """;

  /** Builds it for the host's version, unless an earlier run has. */
  static EarlierRelease build() throws Exception {
    Path folder = TestNode.TARGET.resolve("earlier").resolve(COMMIT + "-" + TestNode.HOST.label());
    EarlierRelease release = new EarlierRelease(Files.createDirectories(folder).toAbsolutePath());
    if (!Files.exists(release.plugin())) {
      String variables =
          "repository='%s' commit=%s version=%s maven='%s'\n"
              .formatted(
                  Path.of("").toAbsolutePath(),
                  COMMIT,
                  TestNode.HOST.version(),
                  System.getProperty("etfsr.localRepository"));
      new Shell(release.folder).run(variables + BUILD);
    }
    return release;
  }

  Path plugin() {
    return folder.resolve("plugin.zip");
  }

  /** A model file as this release's command line writes it. */
  byte[] compile(List<String> words) throws Exception {
    Files.write(folder.resolve("words.tsv"), words);
    Path model = folder.resolve("words.etfsr");
    Files.deleteIfExists(model);
    new Shell(folder).run(NAME + "/bin/etfsr compile --words words.tsv --output words.etfsr");
    return Files.readAllBytes(model);
  }
}
