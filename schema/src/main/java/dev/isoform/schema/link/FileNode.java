package dev.isoform.schema.link;

import dev.isoform.schema.AnnotationDecl.Target;
import dev.isoform.schema.FileDecl;
import dev.isoform.schema.Value;
import dev.isoform.schema.syntax.Source;
import dev.isoform.schema.syntax.Statement;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** A schema file. */
final class FileNode extends Node implements FileDecl {
  final Location location;
  final byte[] content;
  final Statement.File syntax;

  /** The imports that were found, by the name that the import gives. */
  final Map<String, FileNode> imported = new LinkedHashMap<>();

  /** Likewise the files that it embeds. */
  final Map<String, Value.Bytes> embedded = new TreeMap<>();

  /** Whether it has an error of the whole file, such as one of syntax. */
  boolean malformed;

  FileNode(Location location, byte[] content, Source source, Statement.File syntax, long id) {
    super(source, syntax.head(), id);
    this.location = location;
    this.content = content;
    this.syntax = syntax;
    malformed = source.failed();
  }

  @Override
  Target target() {
    return Target.FILE;
  }

  @Override
  FileNode file() {
    return this;
  }

  @Override
  public String name() {
    return location.displayName();
  }

  @Override
  public Map<String, Long> imports() {
    Map<String, Long> ids = new TreeMap<>();
    for (Map.Entry<String, FileNode> entry : imported.entrySet()) {
      ids.put(entry.getKey(), entry.getValue().id());
    }
    return Collections.unmodifiableMap(ids);
  }

  @Override
  public String source() {
    return source.text();
  }
}
