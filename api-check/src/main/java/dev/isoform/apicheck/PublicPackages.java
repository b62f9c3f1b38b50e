package dev.isoform.apicheck;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the packages that Isoform's modules on the class path export to everyone. */
final class PublicPackages {
  private PublicPackages() {}

  static SortedSet<String> find() throws IOException {
    SortedSet<String> packages = new TreeSet<>();
    for (URL url : Collections.list(ClassLoader.getSystemResources("module-info.class"))) {
      try (InputStream in = url.openStream()) {
        ModuleDescriptor module = ModuleDescriptor.read(in);
        if (module.name().startsWith("dev.isoform.")) {
          module.exports().stream()
              .filter(export -> !export.isQualified())
              .forEach(export -> packages.add(export.source()));
        }
      }
    }
    return packages;
  }
}
