package dev.isoform.core.present;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.isoform.core.io.TextOutput;
import dev.isoform.core.plan.FieldPlan;
import dev.isoform.core.plan.Kind;
import dev.isoform.core.plan.TypePlan;
import dev.isoform.core.strings.Bytes;
import dev.isoform.core.text.Digits;
import dev.isoform.core.text.Numbers;
import dev.isoform.core.text.TextTraits;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A writer's short way to the text of an ordinary scalar: one that needs no escape, and that any
 * syntax can copy as it is. For any other value the writer asks the {@link Presenter} in full.
 *
 * <p>Each kind of value has a class of its own, so that the JIT compiler compiles it once, and not
 * again inside every caller.
 */
public abstract class Speller {

  private Speller() {}

  /**
   * The speller for a type; null where its values are not scalars, or refer to a list that varies.
   *
   * @param yaml see {@link Digits#real}
   */
  public static @Nullable Speller of(TypePlan type, boolean yaml) {
    Kind kind = type.kind;
    if (kind.bits == 0) {
      return null;
    } else if (type.reference != null) {
      FieldPlan list = type.rootList();
      return list == null ? null : new Label(list.index);
    } else if (type.interned) {
      return new InternedString();
    } else if (kind == Kind.ENUM || kind == Kind.BOOL) {
      return new Word(type);
    }
    return kind.signed() || kind.unsigned() ? new WholeNumber(kind) : new Real(kind, yaml);
  }

  /** Whether text leaves a field out where its bits are its default. */
  public static boolean hidesDefault(FieldPlan field) {
    return !field.type.indexed()
        && !field.required
        && !field.alwaysShown
        && field.discriminant <= 0;
  }

  /** The text for some bits, whose traits are then in the presenter; null if it is not ordinary. */
  public abstract @Nullable Bytes spell(Presenter presenter, long bits);

  private static final class InternedString extends Speller {
    @Override
    public @Nullable Bytes spell(Presenter presenter, long bits) {
      presenter.traits = presenter.strings.plain(bits, presenter.shortString);
      return presenter.traits < 0 ? null : presenter.shortString;
    }
  }

  /** A reference into a list of the root. */
  private static final class Label extends Speller {
    private final int list;

    Label(int list) {
      this.list = list;
    }

    @Override
    public @Nullable Bytes spell(Presenter presenter, long bits) {
      return presenter.reference(presenter.scan.rootLabels[list], bits)
              && (presenter.traits & TextTraits.SPECIAL) == 0
          ? presenter.text
          : null;
    }
  }

  /** An enumerant or a boolean. */
  private static final class Word extends Speller {
    /** All the names, end to end, and where each starts. */
    private final byte[] names;

    private final int[] starts;

    Word(TypePlan type) {
      List<String> words =
          type.kind == Kind.BOOL ? List.of("false", "true") : type.enumeration().names;
      starts = new int[words.size() + 1];
      for (int i = 0; i < words.size(); i++) {
        starts[i + 1] = starts[i] + words.get(i).getBytes(UTF_8).length;
      }
      names =
          Arrays.copyOf(
              String.join("", words).getBytes(UTF_8), starts[words.size()] + TextOutput.PIECE);
    }

    @Override
    public @Nullable Bytes spell(Presenter presenter, long bits) {
      if (bits >= starts.length - 1) {
        return null;
      }
      presenter.traits = 0;
      presenter.word.point(names, starts[(int) bits], starts[(int) bits + 1] - starts[(int) bits]);
      return presenter.word;
    }
  }

  private static final class WholeNumber extends Speller {
    private final Kind kind;

    WholeNumber(Kind kind) {
      this.kind = kind;
    }

    @Override
    public Bytes spell(Presenter presenter, long bits) {
      Bytes digits = presenter.digits;
      digits.length = Digits.integer(bits, kind, digits.array, 0);
      return digits;
    }
  }

  private static final class Real extends Speller {
    private final Kind kind;
    private final boolean yaml;

    Real(Kind kind, boolean yaml) {
      this.kind = kind;
      this.yaml = yaml;
    }

    @Override
    public @Nullable Bytes spell(Presenter presenter, long bits) {
      if (!Double.isFinite(Numbers.real(bits, kind))) {
        return null;
      }
      Bytes digits = presenter.digits;
      digits.length = Digits.real(bits, kind, yaml, digits.array, 0);
      return digits;
    }
  }
}
