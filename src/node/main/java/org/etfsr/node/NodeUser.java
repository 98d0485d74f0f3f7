package org.etfsr.node;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.stream.Stream;

/**
 * The user that runs a node. It is the current user, or {@code nobody} under root, because no host
 * runs as root.
 */
final class NodeUser {
  private static final int NOBODY = 65534;
  private static final boolean ROOT = new UnixSystem().getUid() == 0;

  private NodeUser() {}

  /** Returns the words that make a command run as this user. */
  static List<String> commandPrefix() {
    return ROOT
        ? List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups")
        : List.of();
  }

  /** Creates a private folder in a place that this user can reach. */
  static Path createTempFolder() throws IOException {
    Path preferred = Path.of(System.getProperty("java.io.tmpdir")).toRealPath();
    return Files.createTempDirectory(canReach(preferred) ? preferred : Path.of("/tmp"), "etfsr-");
  }

  /** Returns the JDK's real path, or throws if this user cannot reach it. */
  static Path requireReachable(Path jdk) throws IOException {
    Path home = jdk.toRealPath();
    if (!canReach(home)) {
      throw new IOException(
          "a node refuses to run as root, and other users cannot reach the JDK in "
              + home
              + "; run as another user, or set JAVA_HOME to a JDK that all can read");
    }
    return home;
  }

  /** Makes this user the owner of a folder and of everything in it. */
  static void own(Path folder) throws IOException {
    if (!ROOT) {
      return;
    }
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path path : walk.toList()) {
        Files.setAttribute(path, "unix:uid", NOBODY, LinkOption.NOFOLLOW_LINKS);
        Files.setAttribute(path, "unix:gid", NOBODY, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }

  private static boolean canReach(Path folder) throws IOException {
    for (Path step = folder; ROOT && step != null; step = step.getParent()) {
      if (!Files.getPosixFilePermissions(step).contains(PosixFilePermission.OTHERS_EXECUTE)) {
        return false;
      }
    }
    return true;
  }
}
