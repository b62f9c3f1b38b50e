package dev.isoform.core.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * An output that replaces its target only when it is whole. It is written beside the target and
 * renamed; a failure or an interrupt removes it. A symbolic link is followed. A device, a pipe or
 * an open descriptor is written directly.
 */
public final class OutputFile implements Closeable {
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static boolean hooked;
  private static boolean exiting;

  private final Path target;
  private final @Nullable Path temporary;
  private final OutputStream stream;

  private OutputFile(Path target, @Nullable Path temporary, OutputStream stream) {
    this.target = target;
    this.temporary = temporary;
    this.stream = stream;
  }

  public static OutputFile of(Path file) throws IOException {
    Path target = Descriptor.followLinks(file);
    Descriptor descriptor = Descriptor.at(target);
    if (descriptor != null) {
      return new OutputFile(file, null, descriptor.open(file.toString()));
    }
    try {
      // This goes through the links, so the system may refuse one that it would not follow.
      BasicFileAttributes old = Files.readAttributes(file, BasicFileAttributes.class);
      if (old.isDirectory()) {
        throw new FileSystemException(file.toString(), null, "is a folder");
      } else if (!old.isRegularFile()) {
        return new OutputFile(file, null, Files.newOutputStream(file));
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
    } catch (NoSuchFileException e) {
      // The output is a new file.
    }
    try {
      return beside(target);
    } catch (NoSuchFileException e) {
      throw new FileSystemException(file.toString(), null, "its folder does not exist");
    } catch (FileSystemException e) {
      throw new FileSystemException(
          file.toString(),
          null,
          e.getReason() == null ? "its folder cannot be written" : e.getReason());
    }
  }

  private static synchronized OutputFile beside(Path target) throws IOException {
    if (!hooked) {
      hooked = true;
      Runtime.getRuntime().addShutdownHook(new Sweeper());
    }
    if (exiting) {
      throw new InterruptedIOException("interrupted");
    }
    String name = ".isoform-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
    Path temporary = target.resolveSibling(name);
    OutputStream stream = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    UNFINISHED.add(temporary);
    copyAccess(target, temporary);
    return new OutputFile(target, temporary, stream);
  }

  /** Gives the new file the old one's mode, group and owner, as far as that is permitted. */
  private static void copyAccess(Path old, Path fresh) {
    for (String attribute : List.of("posix:permissions", "posix:group", "posix:owner")) {
      try {
        Files.setAttribute(
            fresh, attribute, Files.getAttribute(old, attribute), LinkOption.NOFOLLOW_LINKS);
      } catch (IOException | UnsupportedOperationException e) {
        // There is no old file, the file system has no such attribute, or only root may set it.
      }
    }
  }

  public OutputStream stream() {
    return stream;
  }

  /** Puts the output in its target's place. */
  public void commit() throws IOException {
    stream.close();
    if (temporary != null) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (temporary != null) {
        forget(temporary);
      }
    }
  }

  private static synchronized void forget(Path temporary) throws IOException {
    Files.deleteIfExists(temporary);
    UNFINISHED.remove(temporary);
  }

  private static synchronized void sweep() {
    exiting = true;
    for (Path temporary : UNFINISHED) {
      temporary.toFile().delete();
    }
  }

  private static final class Sweeper extends Thread {
    @Override
    public void run() {
      sweep();
    }
  }
}
