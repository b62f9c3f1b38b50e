package dev.isoform.jaxb.support;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The roots of a document of several messages. */
@XmlRootElement(name = "messages", namespace = ModelStruct.ISO)
@XmlAccessorType(XmlAccessType.NONE)
@XmlType(
    name = "iso.Messages",
    propOrder = {"header", "roots"})
public final class MessageList extends AbstractList<Object> {
  @XmlElement(name = "header", namespace = ModelStruct.ISO)
  @SuppressWarnings("UnusedVariable") // JAXB reads it and writes it back.
  private @Nullable EnvelopeHeader header;

  @XmlAnyElement(lax = true)
  private List<Object> roots = new ArrayList<>();

  /** With no messages. */
  public MessageList() {}

  @Override
  public int size() {
    return roots.size();
  }

  @Override
  public Object get(int index) {
    return roots.get(index);
  }

  @Override
  public Object set(int index, Object root) {
    return roots.set(index, root);
  }

  @Override
  public void add(int index, Object root) {
    roots.add(index, root);
  }

  @Override
  public Object remove(int index) {
    return roots.remove(index);
  }
}
