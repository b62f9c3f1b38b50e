package dev.isoform.codegen.docs;

import dev.isoform.core.plan.FieldPlan;
import dev.isoform.schema.Field;
import dev.isoform.schema.layout.ElementSize;
import dev.isoform.schema.layout.StructLayout;

/** Where a field lies in Cap'n Proto's encoding. */
final class BinaryColumn {
  private BinaryColumn() {}

  static Markup cell(FieldPlan member, Field field, StructLayout layout) {
    Markup cell = Markup.of();
    if (!field.group()) {
      int offset = layout.offset(field);
      ElementSize size = ElementSize.of(field.type());
      cell.add(
          switch (size) {
            case VOID -> "no space";
            case POINTER -> "pointer " + offset;
            case BIT -> "byte " + offset / 8 + ", bit " + offset % 8;
            default -> bytes(offset, size.bits() / 8);
          });
      if (member.defaultBits != 0) {
        cell.add(Markup.note("XOR the default"));
      }
    }
    if (member.discriminant >= 0) {
      cell.add(
          Markup.note(
              "when the tag in ",
              bytes(layout.discriminantOffset(), 2),
              " is ",
              member.discriminant));
    }
    return cell;
  }

  private static String bytes(int offset, int width) {
    int first = offset * width;
    return width == 1 ? "byte " + first : "bytes " + first + "–" + (first + width - 1);
  }
}
