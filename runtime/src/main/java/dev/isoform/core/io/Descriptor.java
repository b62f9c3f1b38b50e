package dev.isoform.core.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * An open file descriptor that a path names, like {@code /dev/stdout} or {@code /dev/fd/3}. Whoever
 * opened it chose between appending and replacing, so it is written as it stands.
 */
public final class Descriptor {
  private static final int MOST_LINKS = 40;

  /** Linux's flags. */
  private static final int ACCESS_MODE = 3;

  private static final int APPEND = 0x400;

  private final Path folder;
  private final int number;

  private Descriptor(Path folder, int number) {
    this.folder = folder;
    this.number = number;
  }

  /** Whether a path names this process's standard output. */
  public static boolean isStandardOutput(Path path) {
    try {
      Descriptor descriptor = at(followLinks(path));
      return descriptor != null && descriptor.number == 1 && descriptor.isOwn();
    } catch (IOException e) {
      return false;
    }
  }

  /** Follows symbolic links as far as a file, a descriptor, or a name that is not yet taken. */
  static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target) && at(target) == null; links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** The descriptor whose own entry a path is; null for any other path. */
  static @Nullable Descriptor at(Path path) throws IOException {
    String name = String.valueOf(path.getFileName());
    Path parent = path.toAbsolutePath().getParent();
    if (parent == null || !name.matches("\\d{1,9}") || !Files.isDirectory(parent)) {
      return null;
    }
    Path folder = parent.toRealPath();
    return folder.toString().matches("/dev/fd|/proc/\\d+(/task/\\d+)?/fd")
        ? new Descriptor(folder, Integer.parseInt(name))
        : null;
  }

  /** A stream to it. Closing that leaves the descriptor open. The name is for errors. */
  OutputStream open(String name) throws IOException {
    Path entry = folder.resolve(Integer.toString(number));
    Path info = folder.resolveSibling("fdinfo").resolve(entry.getFileName());
    boolean described = Files.exists(info);
    long flags = described ? field(info, "flags:", 8) : 0;
    // The JVM's own files take the numbers that the caller left free.
    if (!Files.exists(entry) || (described && (flags & ACCESS_MODE) == 0)) {
      throw new FileSystemException(name, null, "is not open for writing");
    }
    FileDescriptor own = isOwn() ? handle() : null;
    if (own != null) {
      return new FileOutputStream(own) {
        @Override
        public void close() {}
      };
    } else if ((flags & APPEND) != 0) {
      return Files.newOutputStream(entry, StandardOpenOption.APPEND);
    }
    // Linux opens the file anew, so the descriptor's own position will not move.
    long position = described && Files.isRegularFile(entry) ? field(info, "pos:", 10) : 0;
    FileChannel channel = FileChannel.open(entry, StandardOpenOption.WRITE);
    return Channels.newOutputStream(position > 0 ? channel.position(position) : channel);
  }

  private boolean isOwn() throws IOException {
    return folder.startsWith("/dev") || folder.startsWith(Path.of("/proc/self").toRealPath());
  }

  /**
   * Java has handles for the first three. Others need {@code java.io} opened, as in the command.
   */
  private @Nullable FileDescriptor handle() {
    if (number <= 2) {
      return number == 0
          ? FileDescriptor.in
          : number == 1 ? FileDescriptor.out : FileDescriptor.err;
    }
    try {
      Field field = FileDescriptor.class.getDeclaredField("fd");
      if (!field.trySetAccessible()) {
        return null;
      }
      FileDescriptor handle = new FileDescriptor();
      field.setInt(handle, number);
      return handle;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  private static long field(Path info, String key, int radix) throws IOException {
    for (String line : Files.readAllLines(info)) {
      if (line.startsWith(key)) {
        return Long.parseLong(line.substring(key.length()).strip(), radix);
      }
    }
    return 0;
  }
}
