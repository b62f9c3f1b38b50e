package dev.isoform.jaxb.support;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element that is not a struct: a list, an item or a long value. It lives only while its owner
 * is read or written. A subclass binds the children, whose names and classes depend on the list.
 */
@XmlTransient
@XmlAccessorType(XmlAccessType.NONE)
public abstract class ElementContent {
  @XmlAttribute(name = "stored", namespace = ModelStruct.ISO)
  @Nullable String stored;

  @XmlAttribute(name = "id", namespace = ModelStruct.ISO)
  @Nullable String label;

  @XmlAttribute(name = "for", namespace = ModelStruct.ISO)
  @Nullable String owner;

  @XmlAnyAttribute @Nullable Map<QName, String> escape;

  /** An item of a stored list is a struct whose one field is called {@code value}. */
  @XmlAttribute(name = "value")
  @Nullable String boxedWord;

  @XmlElement(name = "field", namespace = ModelStruct.ISO)
  @Nullable EscapedValue boxedEscape;

  @XmlElement(name = "unknown", namespace = ModelStruct.ISO)
  @Nullable UnknownFields unknown;

  /** For subclasses. */
  protected ElementContent() {}

  /**
   * Gives the {@code item} children.
   *
   * @return a live list
   */
  protected abstract List<? extends ElementContent> items();

  /**
   * Gives the {@code value} children, of which there is at most one.
   *
   * @return a live list
   */
  protected abstract List<? extends ElementContent> boxed();

  /**
   * Gives the other content: structs, or else pieces of text.
   *
   * @return a live list
   */
  protected abstract List<?> entries();
}
