package dev.isoform.jaxb.support;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a struct holds beyond its schema. It is kept as it was spelt. */
@XmlAccessorType(XmlAccessType.NONE)
@XmlType(name = "iso.Unknown")
@SuppressWarnings("UnusedVariable") // JAXB reads the fields and writes them back.
public final class UnknownFields {
  @XmlAttribute private @Nullable String data;

  @XmlElement(name = "pointer", namespace = ModelStruct.ISO)
  private @Nullable List<Pointer> pointers;

  UnknownFields() {}

  @XmlAccessorType(XmlAccessType.NONE)
  @XmlType(name = "iso.Pointer")
  static final class Pointer {
    @XmlAttribute private @Nullable String index;
    @XmlValue private @Nullable String base64;
  }
}
