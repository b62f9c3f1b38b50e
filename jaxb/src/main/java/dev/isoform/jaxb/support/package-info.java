/**
 * The XML mapping that generated model classes are built on. It is for generated code, not for
 * programs, which use {@link dev.isoform.jaxb.Models} or a {@code JAXBContext}.
 *
 * <p>The generator also copies this source beside classes that must need no library. So it may use
 * only the JDK, Jakarta's API and {@code @Nullable}, which is removed from the copy.
 */
@XmlSchema(
    namespace = ModelStruct.ISO,
    xmlns = @XmlNs(prefix = "iso", namespaceURI = ModelStruct.ISO))
package dev.isoform.jaxb.support;

import jakarta.xml.bind.annotation.XmlNs;
import jakarta.xml.bind.annotation.XmlSchema;
