package dev.isoform.ops.migrate;

import dev.isoform.core.plan.RootType;
import dev.isoform.ops.envelope.Formats;
import dev.isoform.schema.Schema;
import dev.isoform.schema.StructDecl;

/** A format at one version: either end of a step. */
record FormatVersion(RootType root, String version) {
  Schema schema() {
    return root.schema();
  }

  StructDecl type() {
    return root.declaration;
  }

  /** Empty where the root has no {@code $Iso.format}. */
  String format() {
    return Formats.part(type(), "name");
  }

  /** Whether a version is the wanted one, which may be a prefix. */
  static boolean matches(String version, String wanted) {
    return (version + ".").startsWith(wanted + ".");
  }

  static boolean sameMajor(String version, String other) {
    return Formats.compare(version, other, 0) == 0;
  }

  static int compare(String version, String other) {
    int order = 0;
    for (int position = 0; position < 3 && order == 0; position++) {
      order = Formats.compare(version, other, position);
    }
    return order;
  }
}
