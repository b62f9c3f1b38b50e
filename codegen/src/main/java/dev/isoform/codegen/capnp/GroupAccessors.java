package dev.isoform.codegen.capnp;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.isoform.schema.Field;
import dev.isoform.schema.StructDecl;
import dev.isoform.schema.layout.ElementSize;
import dev.isoform.schema.layout.StructLayout;
import java.util.BitSet;
import java.util.List;

/** The methods of a group or named union, which is another view of its owner's words. */
final class GroupAccessors {
  private static final List<ElementSize> WIDEST_FIRST =
      List.of(
          ElementSize.EIGHT_BYTES,
          ElementSize.FOUR_BYTES,
          ElementSize.TWO_BYTES,
          ElementSize.BYTE,
          ElementSize.BIT);

  private final Unit unit;
  private final BitSet bits = new BitSet();
  private final BitSet pointers = new BitSet();

  private GroupAccessors(Unit unit) {
    this.unit = unit;
  }

  static List<MethodSpec> of(Accessor accessor) {
    Unit unit = accessor.owner().unit();
    Owner group = Owner.of(unit, Tree.group(unit.schema(), accessor.field()));
    TypeName type = group.type(accessor.side());
    CodeBlock view = group.construct(accessor.side());
    MethodSpec getter = accessor.getter(type).addStatement("return $L", view).build();
    if (accessor.side() == Side.READER) {
      return List.of(getter);
    }
    GroupAccessors room = new GroupAccessors(unit);
    room.add(group.struct());
    MethodSpec.Builder init = accessor.mutator("init").returns(type).addCode(room.clear());
    return List.of(getter, init.addStatement("return $L", view).build());
  }

  private void add(StructDecl group) {
    StructLayout layout = unit.layouts().of(group);
    if (layout.discriminantOffset() >= 0) {
      add(ElementSize.TWO_BYTES, layout.discriminantOffset());
    }
    for (Field field : group.fields()) {
      if (field.group()) {
        add(Tree.group(unit.schema(), field));
      } else {
        add(ElementSize.of(field.type()), layout.offset(field));
      }
    }
  }

  private void add(ElementSize size, int offset) {
    if (size == ElementSize.POINTER) {
      pointers.set(offset);
    } else {
      bits.set(offset * size.bits(), (offset + 1) * size.bits());
    }
  }

  /** Zeroes the group's own bits and no others, in as few stores as alignment allows. */
  private CodeBlock clear() {
    CodeBlock.Builder code = CodeBlock.builder();
    int start = bits.nextSetBit(0);
    while (start >= 0) {
      ElementSize size = widestAt(start);
      Scalar scalar = Scalar.of(size);
      code.addStatement(
          "_set$LField($L, $L)", scalar.word(), start / size.bits(), scalar.literal(0));
      start = bits.nextSetBit(start + size.bits());
    }
    pointers.stream().forEach(index -> code.addStatement("_clearPointerField($L)", index));
    return code.build();
  }

  private ElementSize widestAt(int start) {
    int run = bits.nextClearBit(start) - start;
    return WIDEST_FIRST.stream()
        .filter(size -> start % size.bits() == 0 && size.bits() <= run)
        .findFirst()
        .orElseThrow();
  }
}
