package org.etfsr.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;

/**
 * Replaces a file atomically, so that a reader sees either the whole old file or the whole new one,
 * even after a crash.
 */
public final class AtomicFile {
  private AtomicFile() {}

  /**
   * Writes a file. It follows a symbolic link, and keeps the permissions of the file that it
   * replaces.
   */
  public static void write(Path file, IOConsumer<OutputStream> content) throws IOException {
    Path target = resolve(file);
    // Files.createTempFile would make the file unreadable to other users, such as the one that runs
    // a node.
    Path draft = target.resolveSibling(".etfsr-" + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        content.accept(out);
      }
      IOUtils.fsync(draft, false);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (AccessDeniedException e) {
      throw new InputException(file.toString(), "permission denied");
    } finally {
      IOUtils.deleteFilesIgnoringExceptions(draft);
    }
  }

  /**
   * Returns the file that {@link #write} would replace. Refuses a folder, a device, and a path
   * whose folder is missing.
   */
  public static Path resolve(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      return file.toRealPath();
    }
    if (Files.exists(file)) {
      throw new InputException(file.toString(), "is a folder or a device, not a file");
    }
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InputException(file.toString(), "its folder does not exist");
    }
    return absolute;
  }
}
