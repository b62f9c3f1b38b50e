package dev.isoform.jaxb.support;

import jakarta.xml.bind.MarshalException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.UnmarshalException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The base of every model class. It holds what the schema does not explain, and stands between a
 * class's fields and its XML properties. No method that a subclass sees is named like an accessor.
 */
@XmlTransient
@XmlAccessorType(XmlAccessType.NONE)
@SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // JAXB uses the private properties.
public abstract class ModelStruct {
  /** The namespace of labels and escapes. */
  public static final String ISO = "urn:isoform:1";

  /** The label that it was read with, or is being written with; null if its key serves. */
  @XmlAttribute(name = "id", namespace = ISO)
  @Nullable String id;

  /** The label of the entry that it was read as belonging to, in a parallel list. */
  @Nullable String owner;

  /** The overlays that its XML named, as a root. */
  private List<String> overlaysRead = List.of();

  /** Those entries of its lists of text, as read, that their text did not tell from others. */
  private @Nullable Set<String> twins;

  @XmlElement(name = "unknown", namespace = ISO)
  private @Nullable UnknownFields iso_unknown;

  /** The union's member, or the complement of one that is known only by number. */
  private int chosen;

  /** Whether the union's member was set, and is not just the first by default. */
  private boolean explicit;

  /** The escapes that fields' values cannot say. */
  private @Nullable Map<FieldMapping, Map<String, String>> kept;

  /** The labels that reference fields were read with, until the root is complete. */
  private @Nullable Map<FieldMapping, String> unlinked;

  /** A failure that waits for a place where JAXB will report it, as it may not for a setter. */
  private @Nullable IllegalArgumentException problem;

  /** For subclasses. */
  protected ModelStruct() {}

  /** {@return the number of the union's member; negative for one that the schema lacks} */
  protected final int discriminant() {
    return chosen;
  }

  /**
   * Checks a member's new value, and makes the member its union's choice. A setter calls this
   * first.
   *
   * @param index the {@link SchemaField#index} of the member
   * @param value what the setter was given
   */
  protected final void change(int index, @Nullable Object value) {
    FieldMapping mapping = mappingAt(index);
    if (mapping.lists == 0 && mapping.kind != ValueKind.REFERENCE) {
      if (value == null && (mapping.kind.word() || mapping.kind == ValueKind.GROUP)) {
        throw mapping.invalid("null", "a value of " + mapping.type.getSimpleName());
      }
      ScalarText.checkRange(mapping, value);
    }
    if (kept != null) {
      kept.remove(mapping);
    }
    if (mapping.discriminant >= 0) {
      choose(mapping.discriminant);
    }
  }

  private void choose(int discriminant) {
    FieldMapping before = ClassMapping.of(this).union.get(chosen);
    if (before != null) {
      before.set(this, null);
      if (kept != null) {
        kept.remove(before);
      }
    }
    chosen = discriminant;
    explicit = true;
  }

  /**
   * Gives a list that can be added to.
   *
   * @param <T> the type of its elements
   * @param list what a field holds
   * @return the list or, for null, an empty one that is written as null until it gets an element
   */
  protected static <T> List<T> live(@Nullable List<T> list) {
    if (list != null) {
      return list;
    }
    ItemList<T> absent = new ItemList<>();
    absent.absent = true;
    return absent;
  }

  /**
   * Tells a null pointer from an empty value.
   *
   * @param value what a field holds
   * @return whether the pointer is not null
   */
  protected static boolean present(@Nullable Object value) {
    return !ItemList.isNull(value);
  }

  /**
   * Decodes the default of a Text field.
   *
   * @param pieces short enough for a class file; {@code %XX} is a byte
   * @return the text
   */
  protected static String text(String... pieces) {
    return PercentText.fromPercent(String.join("", pieces));
  }

  /**
   * Decodes the default of a Data field.
   *
   * @param pieces as for {@link #text}
   * @return the bytes
   */
  protected static byte[] data(String... pieces) {
    return PercentText.bytes(String.join("", pieces));
  }

  /**
   * Gives a member's attribute.
   *
   * @param index the {@link SchemaField#index} of the member
   * @return null where the member is written another way, or not at all
   */
  protected final @Nullable String attribute(int index) {
    FieldMapping mapping = mappingAt(index);
    Object value = written(mapping);
    return value != null
            && plain(mapping, value)
            && ValueEncoder.isShort(mapping, mapping.lists, value)
        ? ValueEncoder.attribute(mapping, value)
        : null;
  }

  /**
   * Reads a member's attribute.
   *
   * @param index the {@link SchemaField#index} of the member
   * @param text the attribute's value
   */
  protected final void attribute(int index, String text) {
    FieldMapping mapping = mappingAt(index);
    attempt(() -> read(mapping, ValueDecoder.attribute(mapping, mapping.lists, text)));
  }

  /**
   * Gives a member's element.
   *
   * @param index the {@link SchemaField#index} of the member
   * @return null where the member is written another way, or not at all
   */
  protected final @Nullable Object element(int index) {
    FieldMapping mapping = mappingAt(index);
    Object value = written(mapping);
    if (!plain(mapping, value) || ValueEncoder.isShort(mapping, mapping.lists, value)) {
      return null;
    }
    return value instanceof ModelStruct && mapping.nests()
        ? value
        : ValueEncoder.element(mapping, mapping.lists, value);
  }

  /**
   * Reads a member's element.
   *
   * @param index the {@link SchemaField#index} of the member
   * @param xml what JAXB made of the element
   */
  protected final void element(int index, Object xml) {
    FieldMapping mapping = mappingAt(index);
    attempt(
        () ->
            read(
                mapping,
                xml instanceof ElementContent c
                    ? ValueDecoder.element(mapping, mapping.lists, c)
                    : xml));
  }

  /**
   * Reads the attribute of a quantity.
   *
   * @param index the {@link SchemaField#index} of the member
   * @param text a value, perhaps an uncertainty, and perhaps a unit
   * @param quantity a new object to fill
   */
  protected final void quantity(int index, String text, ModelStruct quantity) {
    String[] parts = text.strip().split("\\s+", 2);
    quantity.attribute(ClassMapping.of(quantity).field("value").index, parts[0]);
    if (parts.length > 1 && (parts[1].startsWith("+/-") || parts[1].charAt(0) == 0xb1)) {
      parts = parts[1].substring(parts[1].startsWith("+") ? 3 : 1).strip().split("\\s+", 2);
      quantity.attribute(ClassMapping.of(quantity).field("uncertainty").index, parts[0]);
    }
    if (parts.length > 1) {
      quantity.attribute(ClassMapping.of(quantity).field("unit").index, parts[1]);
    }
    problem = problem != null ? problem : quantity.problem;
    element(index, quantity);
  }

  /**
   * Gives labels to what is referred to. A root calls this before it is marshalled.
   *
   * @param marshaller the one at work
   */
  protected final void beginLabels(Marshaller marshaller) {
    problem = null;
    attempt(() -> LabelAssigner.begin(this, marshaller));
  }

  /** {@return the overlays that a root's classes were generated under, as its XML names them} */
  protected String overlays() {
    return "";
  }

  /** A root calls this after it is marshalled. */
  protected final void endLabels() {
    LabelAssigner.end(this);
  }

  /** The spelling of the key; null where there is none. */
  final @Nullable String name() {
    FieldMapping key = ClassMapping.of(this).key;
    Object value = key == null ? null : key.get(this);
    return key == null || value == null ? null : ScalarText.print(key, value);
  }

  final @Nullable String label() {
    return id != null ? id : name();
  }

  /** Gives and forgets the label that a reference was read with; null if there is none. */
  final @Nullable String takeLabel(FieldMapping mapping) {
    if (unlinked == null) {
      return null;
    }
    String label = unlinked.remove(mapping);
    unlinked = unlinked.isEmpty() ? null : unlinked;
    return label;
  }

  final boolean active(FieldMapping mapping) {
    return mapping.discriminant < 0 || mapping.discriminant == chosen;
  }

  final @Nullable Map<String, String> kept(FieldMapping mapping) {
    return kept == null ? null : kept.get(mapping);
  }

  final void keep(FieldMapping mapping, Map<String, String> escape) {
    kept = kept == null ? new HashMap<>(4) : kept;
    kept.put(mapping, escape);
  }

  final void addTwin(String entry) {
    twins = twins == null ? Collections.newSetFromMap(new IdentityHashMap<>()) : twins;
    twins.add(entry);
  }

  final boolean isTwin(String entry) {
    return twins != null && twins.contains(entry);
  }

  private @Nullable Object written(FieldMapping mapping) {
    WrittenLabels labels = mapping.needsLabels() ? LabelAssigner.current() : null;
    return labels == null ? mapping.get(this) : labels.value(new HeldField(this, mapping));
  }

  private FieldMapping mappingAt(int index) {
    return ClassMapping.of(this).fields.get(index);
  }

  private boolean plain(FieldMapping mapping, @Nullable Object value) {
    return shown(mapping, value)
        && ValueEncoder.escape(mapping, mapping.lists, value, kept(mapping)) == null;
  }

  private boolean shown(FieldMapping mapping, @Nullable Object value) {
    if (!active(mapping)) {
      return false;
    } else if (mapping.discriminant > 0 || kept(mapping) != null) {
      return true;
    } else if (ItemList.isNull(value)) {
      return mapping.discriminant == 0
          && explicit
          && mapping.kind == ValueKind.VOID
          && mapping.lists == 0;
    }
    return mapping.always
        || (mapping.discriminant == 0 && explicit)
        || mapping.nests()
        || !Objects.equals(value, mapping.initial)
        || (value instanceof Number number && Double.isNaN(number.doubleValue()));
  }

  private void read(FieldMapping mapping, @Nullable Object value) {
    if (mapping.discriminant >= 0) {
      if (explicit) {
        throw mapping.invalid("a second member of a union", "one");
      }
      choose(mapping.discriminant);
    }
    if (mapping.kind == ValueKind.REFERENCE && value instanceof String label) {
      unlinked = unlinked == null ? new HashMap<>(4) : unlinked;
      unlinked.put(mapping, label);
    } else {
      mapping.set(this, value);
    }
  }

  private void read(EscapedValue escape) {
    FieldMapping mapping = ClassMapping.of(this).field(escape.name);
    read(mapping, EscapedValue.value(mapping, mapping.lists, escape.parts()));
    Map<String, String> needed = EscapedValue.kept(mapping, mapping.lists, escape.parts());
    if (needed != null) {
      keep(mapping, needed);
    }
  }

  private void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (IllegalArgumentException e) {
      problem = problem == null ? e : problem;
    }
  }

  @XmlElement(name = "field", namespace = ISO)
  private EscapedValue[] getIso_fields() {
    List<EscapedValue> escapes = new ArrayList<>();
    for (FieldMapping mapping : ClassMapping.of(this).fields) {
      Object value = mapping.lists == 0 ? written(mapping) : mapping.get(this);
      if (shown(mapping, value)) {
        Map<String, String> parts =
            ValueEncoder.escape(mapping, mapping.lists, value, kept(mapping));
        if (parts != null) {
          escapes.add(new EscapedValue(mapping.name, parts));
        }
      }
    }
    return escapes.toArray(new EscapedValue[0]);
  }

  private void setIso_fields(EscapedValue[] escapes) {
    for (EscapedValue escape : escapes) {
      attempt(() -> read(escape));
    }
  }

  @XmlAttribute(name = "member", namespace = ISO)
  private @Nullable String getIso_member() {
    return chosen < 0 ? Integer.toString(~chosen) : null;
  }

  private void setIso_member(String number) {
    attempt(
        () -> {
          if (explicit || !number.matches("[0-9]{1,5}")) {
            throw new IllegalArgumentException(
                "found iso:member=\"" + number + "\", expected one member of a union");
          }
          choose(~Integer.parseInt(number));
        });
  }

  @XmlAttribute(name = "for", namespace = ISO)
  private @Nullable String getIso_for() {
    WrittenLabels labels = LabelAssigner.current();
    return labels == null ? null : labels.owner(this);
  }

  private void setIso_for(String label) {
    owner = label.strip();
  }

  @XmlAttribute(name = "overlay", namespace = ISO)
  private @Nullable String getIso_overlay() {
    return overlays().isEmpty() || !LabelAssigner.isRoot(this) ? null : overlays();
  }

  /** Under an overlay that the classes lack, they would take a label for a number. */
  private void setIso_overlay(String mark) {
    overlaysRead = mark.isBlank() ? List.of() : List.of(mark.strip().split("\\s+", -1));
    List<String> known = List.of(overlays().split(" ", -1));
    for (String name : overlaysRead) {
      if (!known.contains(name)) {
        problem =
            new IllegalArgumentException(
                "found XML under the overlay \"" + name + "\", expected classes generated with it");
      }
    }
  }

  /** Is never written. It fails for {@link #beginLabels}, since JAXB reports a getter's failure. */
  @XmlAttribute(name = "raw", namespace = ISO)
  private @Nullable String getIso_raw() throws MarshalException {
    if (problem != null) {
      throw new MarshalException(problem.getMessage(), problem);
    }
    return null;
  }

  private void setIso_raw(String raw) {
    problem = new IllegalArgumentException("found raw XML, expected it converted without --raw");
  }

  /** Called by JAXB. References may point forwards, so they are resolved when the root ends. */
  final void afterUnmarshal(Unmarshaller unmarshaller, Object parent) throws UnmarshalException {
    if (problem == null && !(parent instanceof ModelStruct || parent instanceof ElementContent)) {
      attempt(() -> new ReferenceLinker(overlaysRead).walk(this));
    }
    if (problem != null) {
      throw new UnmarshalException(problem.getMessage(), problem);
    }
  }
}
