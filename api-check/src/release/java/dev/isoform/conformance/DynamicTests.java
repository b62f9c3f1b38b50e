// The released API, written by StubWriter. See CONTRIBUTING.md.
package dev.isoform.conformance;

public final class DynamicTests {
  DynamicTests() {}
  public static java.util.stream.Stream<org.junit.jupiter.api.DynamicTest> of(dev.isoform.conformance.Kit p0, java.util.List<java.lang.String> p1) throws java.io.IOException { throw null; }
  public static java.util.stream.Stream<org.junit.jupiter.api.DynamicTest> of(dev.isoform.conformance.Kit p0) throws java.io.IOException { throw null; }
}
